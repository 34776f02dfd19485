/** The library and its analyses: each checks what was chosen, and starts one operation. */
@NullMarked
package org.phylobal.internal.analysis;

import org.jspecify.annotations.NullMarked;
