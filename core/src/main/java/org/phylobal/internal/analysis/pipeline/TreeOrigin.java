package org.phylobal.internal.analysis.pipeline;

import org.phylobal.api.Origin;

/** Which tree a result is about. */
public record TreeOrigin(String file, long number, String name, int resolution, int leaves)
    implements Origin {}
