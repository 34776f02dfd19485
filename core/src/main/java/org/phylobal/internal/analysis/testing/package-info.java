/** Setting a tree against a null, and the verdicts and summaries that follow. */
@NullMarked
package org.phylobal.internal.analysis.testing;

import org.jspecify.annotations.NullMarked;
