/** The web page of a test. */
@NullMarked
package org.phylobal.app.report;

import org.jspecify.annotations.NullMarked;
