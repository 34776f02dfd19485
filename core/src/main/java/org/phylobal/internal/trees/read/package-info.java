/** From bytes to trees. */
@NullMarked
package org.phylobal.internal.trees.read;

import org.jspecify.annotations.NullMarked;
