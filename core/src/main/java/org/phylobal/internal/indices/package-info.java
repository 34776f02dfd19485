/** Indices and models behind guards. */
@NullMarked
package org.phylobal.internal.indices;

import org.jspecify.annotations.NullMarked;
