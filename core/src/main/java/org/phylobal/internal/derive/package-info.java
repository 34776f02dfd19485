/** Finding closed forms. */
@NullMarked
package org.phylobal.internal.derive;

import org.jspecify.annotations.NullMarked;
