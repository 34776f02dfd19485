/** The entry point and its Guice wiring. Nothing in the app is public API but its commands. */
@NullMarked
package org.phylobal.app;

import org.jspecify.annotations.NullMarked;
