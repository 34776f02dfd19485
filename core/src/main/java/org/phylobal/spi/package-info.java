/** The extension points, and the values that they exchange with the engine. */
@NullMarked
package org.phylobal.spi;

import org.jspecify.annotations.NullMarked;
