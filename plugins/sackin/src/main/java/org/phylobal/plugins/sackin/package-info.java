/** Sackin's index. */
@NullMarked
package org.phylobal.plugins.sackin;

import org.jspecify.annotations.NullMarked;
