/** Null laws by drawing random trees. */
@NullMarked
package org.phylobal.internal.laws.simulation;

import org.jspecify.annotations.NullMarked;
