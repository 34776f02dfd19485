/** The commands: each parses its options, calls the core and hands on rows. */
@NullMarked
package org.phylobal.app.cli;

import org.jspecify.annotations.NullMarked;
