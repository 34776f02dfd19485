/**
 * The resident process behind the R and Python packages, and what their functions are made from.
 */
@NullMarked
package org.phylobal.app.worker;

import org.jspecify.annotations.NullMarked;
