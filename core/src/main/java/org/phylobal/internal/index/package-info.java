/** Indices and models behind guards. */
@NullMarked
package org.phylobal.internal.index;

import org.jspecify.annotations.NullMarked;
