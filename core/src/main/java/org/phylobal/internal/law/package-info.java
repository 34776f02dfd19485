/** What every method gives: moments, laws and their tails. */
@NullMarked
package org.phylobal.internal.law;

import org.jspecify.annotations.NullMarked;
