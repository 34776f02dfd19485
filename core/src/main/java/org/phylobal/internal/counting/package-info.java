/** Null laws by convolving the two sides of every split. */
@NullMarked
package org.phylobal.internal.counting;

import org.jspecify.annotations.NullMarked;
