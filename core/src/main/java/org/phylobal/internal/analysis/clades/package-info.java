/** How lopsided each split of a tree is, alone and as the worst of many. */
@NullMarked
package org.phylobal.internal.analysis.clades;

import org.jspecify.annotations.NullMarked;
