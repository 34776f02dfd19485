/** Null laws by drawing random trees. */
@NullMarked
package org.phylobal.internal.simulation;

import org.jspecify.annotations.NullMarked;
