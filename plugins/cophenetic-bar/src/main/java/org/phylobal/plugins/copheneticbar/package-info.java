/** The sum of the Sackin and total cophenetic indices. */
@NullMarked
package org.phylobal.plugins.copheneticbar;

import org.jspecify.annotations.NullMarked;
