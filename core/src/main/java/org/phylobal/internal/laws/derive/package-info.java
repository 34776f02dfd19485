/** Finding closed forms. */
@NullMarked
package org.phylobal.internal.laws.derive;

import org.jspecify.annotations.NullMarked;
