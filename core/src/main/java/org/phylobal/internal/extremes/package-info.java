/** The least and the greatest value of an index, and the shapes that reach them. */
@NullMarked
package org.phylobal.internal.extremes;

import org.jspecify.annotations.NullMarked;
