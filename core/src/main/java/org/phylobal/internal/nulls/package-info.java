/** What a tree is compared with: one class for each thing that a null can be conditioned on. */
@NullMarked
package org.phylobal.internal.nulls;

import org.jspecify.annotations.NullMarked;
