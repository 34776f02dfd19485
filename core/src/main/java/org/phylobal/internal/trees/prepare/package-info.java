/** Rooting, pruning, collapsing and resolving trees, and the pitfalls of testing them. */
@NullMarked
package org.phylobal.internal.trees.prepare;

import org.jspecify.annotations.NullMarked;
