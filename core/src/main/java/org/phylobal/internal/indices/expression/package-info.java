/** The one language of tolls, weights and closed forms: parsing, computing and printing it. */
@NullMarked
package org.phylobal.internal.indices.expression;

import org.jspecify.annotations.NullMarked;
