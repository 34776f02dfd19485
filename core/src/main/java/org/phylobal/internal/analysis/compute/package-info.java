/** The values of indices, tree by tree. */
@NullMarked
package org.phylobal.internal.analysis.compute;

import org.jspecify.annotations.NullMarked;
