/** From files to prepared trees. */
@NullMarked
package org.phylobal.app.input;

import org.jspecify.annotations.NullMarked;
