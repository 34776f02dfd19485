/** Null distributions and moments, by whichever method suits the index and the size. */
@NullMarked
package org.phylobal.internal.law;

import org.jspecify.annotations.NullMarked;
