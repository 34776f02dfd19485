/** Tests of trees, and summaries of them. */
@NullMarked
package org.phylobal.internal.trial;

import org.jspecify.annotations.NullMarked;
