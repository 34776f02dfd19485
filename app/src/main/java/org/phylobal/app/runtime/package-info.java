/** What a running command is given: the installation, the library, and guards around plugins. */
@NullMarked
package org.phylobal.app.runtime;

import org.jspecify.annotations.NullMarked;
