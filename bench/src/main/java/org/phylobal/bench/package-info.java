/** Benchmarks of whole processes and of kernels. */
@NullMarked
package org.phylobal.bench;

import org.jspecify.annotations.NullMarked;
