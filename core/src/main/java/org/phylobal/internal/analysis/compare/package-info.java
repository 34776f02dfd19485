/**
 * Compares groups of trees: rarefied to common sizes within blocks, and judged by dealing whole
 * trees again.
 */
@NullMarked
package org.phylobal.internal.analysis.compare;

import org.jspecify.annotations.NullMarked;
