/** The project that a plugin author starts from. */
@NullMarked
package org.phylobal.app.scaffold;

import org.jspecify.annotations.NullMarked;
