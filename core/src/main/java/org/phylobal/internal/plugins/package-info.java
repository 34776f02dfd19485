/** Finding and loading plugins, and the catalogue of what they add. */
@NullMarked
package org.phylobal.internal.plugins;

import org.jspecify.annotations.NullMarked;
