/** Indices of the depths of nodes. */
@NullMarked
package org.phylobal.plugins.depths;

import org.jspecify.annotations.NullMarked;
