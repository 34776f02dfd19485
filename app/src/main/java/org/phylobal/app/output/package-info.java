/** From rows to text, and messages. */
@NullMarked
package org.phylobal.app.output;

import org.jspecify.annotations.NullMarked;
