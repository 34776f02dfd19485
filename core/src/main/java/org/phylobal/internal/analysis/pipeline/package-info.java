/** The pipeline's first half: files to prepared trees, and results and notices to the caller. */
@NullMarked
package org.phylobal.internal.analysis.pipeline;

import org.jspecify.annotations.NullMarked;
