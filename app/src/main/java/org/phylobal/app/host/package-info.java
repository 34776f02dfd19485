/** Finding, loading and isolating plugins. */
@NullMarked
package org.phylobal.app.host;

import org.jspecify.annotations.NullMarked;
