/** What users of treestats and apTreeshape also compute. */
@NullMarked
package org.phylobal.plugins.peers;

import org.jspecify.annotations.NullMarked;
