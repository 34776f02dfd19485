/** The uniform model, Aldous's beta-splitting and Ford's alpha. */
@NullMarked
package org.phylobal.plugins.models;

import org.jspecify.annotations.NullMarked;
