/** The likelihood of a shape, and the parameters that maximise it. */
@NullMarked
package org.phylobal.internal.laws.likelihood;

import org.jspecify.annotations.NullMarked;
