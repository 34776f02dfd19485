/**
 * What an analysis can compute, one class for each kind of result. Tests have a package of their
 * own.
 */
@NullMarked
package org.phylobal.internal.operations;

import org.jspecify.annotations.NullMarked;
