/** From results to rows and sentences. */
@NullMarked
package org.phylobal.app.results;

import org.jspecify.annotations.NullMarked;
