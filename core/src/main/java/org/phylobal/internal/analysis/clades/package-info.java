/** The most lopsided splits of a tree, and the clades of a dated one that split fastest. */
@NullMarked
package org.phylobal.internal.analysis.clades;

import org.jspecify.annotations.NullMarked;
