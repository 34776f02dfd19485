/**
 * A tree and its null to results: each index's test, each tree's verdict, and summaries of samples.
 */
@NullMarked
package org.phylobal.internal.testing;

import org.jspecify.annotations.NullMarked;
