/**
 * The library: read trees with {@link org.phylobal.Trees}, and measure and test them with {@link
 * org.phylobal.Balance}.
 */
@NullMarked
package org.phylobal;

import org.jspecify.annotations.NullMarked;
