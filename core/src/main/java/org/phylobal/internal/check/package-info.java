/** The contract of indices and models. */
@NullMarked
package org.phylobal.internal.check;

import org.jspecify.annotations.NullMarked;
