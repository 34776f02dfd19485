/** What a model predicts, for the operations that read no tree. */
@NullMarked
package org.phylobal.internal.analysis.predictions;

import org.jspecify.annotations.NullMarked;
