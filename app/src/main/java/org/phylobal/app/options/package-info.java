/** Options that several commands share, each with what it sets in the library. */
@NullMarked
package org.phylobal.app.options;

import org.jspecify.annotations.NullMarked;
