/** Null laws by listing every shape. */
@NullMarked
package org.phylobal.internal.enumeration;

import org.jspecify.annotations.NullMarked;
