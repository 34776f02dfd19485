/** Rooting, pruning and collapsing trees, and giving their nodes sizes. */
@NullMarked
package org.phylobal.internal.trees.prepare;

import org.jspecify.annotations.NullMarked;
