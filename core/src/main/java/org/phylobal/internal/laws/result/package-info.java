/** What every method gives: moments, laws and their tails. */
@NullMarked
package org.phylobal.internal.laws.result;

import org.jspecify.annotations.NullMarked;
