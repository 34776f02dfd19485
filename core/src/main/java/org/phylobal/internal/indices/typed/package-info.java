/** Indices that users type: the language of tolls, and the .index file. */
@NullMarked
package org.phylobal.internal.indices.typed;

import org.jspecify.annotations.NullMarked;
