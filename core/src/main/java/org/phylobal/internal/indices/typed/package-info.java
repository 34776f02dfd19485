/** Indices that users type: a toll on the command line, and the .index file. */
@NullMarked
package org.phylobal.internal.indices.typed;

import org.jspecify.annotations.NullMarked;
