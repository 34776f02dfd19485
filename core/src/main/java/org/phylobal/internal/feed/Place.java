package org.phylobal.internal.feed;

import org.phylobal.api.Origin;

/** Which tree a result is about. */
public record Place(String file, long number, String name, int resolution, int leaves)
    implements Origin {}
