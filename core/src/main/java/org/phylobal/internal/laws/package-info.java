/** What a model predicts at each size: the choice among the methods, and what they gave. */
@NullMarked
package org.phylobal.internal.laws;

import org.jspecify.annotations.NullMarked;
