/**
 * What only the command line needs of the core. It is no part of the public API, and may change.
 */
@NullMarked
package org.phylobal.host;

import org.jspecify.annotations.NullMarked;
