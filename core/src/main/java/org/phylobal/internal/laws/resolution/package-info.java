/** Resolving polytomies at random under a null model. */
@NullMarked
package org.phylobal.internal.laws.resolution;

import org.jspecify.annotations.NullMarked;
