/** Closed forms as values: parsing, computing, printing and expanding them. */
@NullMarked
package org.phylobal.internal.indices.expression;

import org.jspecify.annotations.NullMarked;
