/** The contract of indices and models. */
@NullMarked
package org.phylobal.internal.plugins.contract;

import org.jspecify.annotations.NullMarked;
