/** Laws and extremes that are counted over every split or every shape. */
@NullMarked
package org.phylobal.internal.laws.exact;

import org.jspecify.annotations.NullMarked;
