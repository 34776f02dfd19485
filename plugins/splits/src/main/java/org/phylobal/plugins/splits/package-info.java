/** Indices of how evenly each node splits its leaves. */
@NullMarked
package org.phylobal.plugins.splits;

import org.jspecify.annotations.NullMarked;
