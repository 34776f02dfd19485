/**
 * The library, which {@link org.phylobal.Phylobal} opens. {@link org.phylobal.Trees} and {@link
 * org.phylobal.Balance} are a short way to one index on rooted binary shapes.
 */
@NullMarked
package org.phylobal;

import org.jspecify.annotations.NullMarked;
