/** The total cophenetic index. */
@NullMarked
package org.phylobal.plugins.cophenetic;

import org.jspecify.annotations.NullMarked;
