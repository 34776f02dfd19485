/**
 * The resident process behind the R and Python packages, and what their functions are made from.
 */
@NullMarked
package org.phylobal.app.clients;

import org.jspecify.annotations.NullMarked;
