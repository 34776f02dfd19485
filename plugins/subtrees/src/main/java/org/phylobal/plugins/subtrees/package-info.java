/** Indices that count subtrees. */
@NullMarked
package org.phylobal.plugins.subtrees;

import org.jspecify.annotations.NullMarked;
