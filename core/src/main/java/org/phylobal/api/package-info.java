/**
 * What {@link org.phylobal.Phylobal} opens: a library of indices and models, the trees to analyse,
 * the analysis, and its results. These interfaces are for calling, not for implementing: a later
 * release may add methods to them.
 */
@NullMarked
package org.phylobal.api;

import org.jspecify.annotations.NullMarked;
