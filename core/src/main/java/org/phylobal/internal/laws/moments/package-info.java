/** The recurrence for moments, and the closed forms that it checks. */
@NullMarked
package org.phylobal.internal.laws.moments;

import org.jspecify.annotations.NullMarked;
