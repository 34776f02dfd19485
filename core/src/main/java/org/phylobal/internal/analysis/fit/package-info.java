/** Fitting models to trees. */
@NullMarked
package org.phylobal.internal.analysis.fit;

import org.jspecify.annotations.NullMarked;
