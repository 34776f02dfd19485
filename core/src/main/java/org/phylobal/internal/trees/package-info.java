/** Shapes with labels and lengths, and how they are built. */
@NullMarked
package org.phylobal.internal.trees;

import org.jspecify.annotations.NullMarked;
