/**
 * Numbers, limits, faults and threads. Like every internal package, it may change in any release.
 */
@NullMarked
package org.phylobal.internal.support;

import org.jspecify.annotations.NullMarked;
