/** Tail probabilities from the moment generating function. */
@NullMarked
package org.phylobal.internal.laws.inversion;

import org.jspecify.annotations.NullMarked;
