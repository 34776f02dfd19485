/** Colless's index. */
@NullMarked
package org.phylobal.plugins.colless;

import org.jspecify.annotations.NullMarked;
