/** Ranks of shapes. */
@NullMarked
package org.phylobal.plugins.ranks;

import org.jspecify.annotations.NullMarked;
