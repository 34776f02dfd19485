/** The pipeline's first half: files to prepared trees, and results and notices to the caller. */
@NullMarked
package org.phylobal.internal.feed;

import org.jspecify.annotations.NullMarked;
