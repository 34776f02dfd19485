/** From bytes to trees. */
@NullMarked
package org.phylobal.internal.read;

import org.jspecify.annotations.NullMarked;
