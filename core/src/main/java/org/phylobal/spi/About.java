package org.phylobal.spi;

import java.util.List;
import java.util.Objects;

/**
 * What an index says of itself, as one value for {@link Described}. It is immutable.
 *
 * <pre>{@code
 * About.of("colless", "Colless index", Direction.IMBALANCE).withDefinition("Toll: |a - b|.")
 * }</pre>
 */
public final class About {
  final String id;
  final String name;
  final Direction direction;
  final String definition;
  final String citation;
  final List<String> aliases;

  private About(
      String id,
      String name,
      Direction direction,
      String definition,
      String citation,
      List<String> aliases) {
    this.id = Objects.requireNonNull(id, "id");
    this.name = Objects.requireNonNull(name, "name");
    this.direction = Objects.requireNonNull(direction, "direction");
    this.definition = Objects.requireNonNull(definition, "definition");
    this.citation = Objects.requireNonNull(citation, "citation");
    this.aliases = aliases;
  }

  /** Returns an {@link Index#id}, an {@link Index#name} and an {@link Index#direction}. */
  public static About of(String id, String name, Direction direction) {
    return new About(id, name, direction, "", "", List.of());
  }

  /** Returns this with an {@link Index#definition}. */
  public About withDefinition(String text) {
    return new About(id, name, direction, text, citation, aliases);
  }

  /** Returns this with an {@link Index#citation}. */
  public About withCitation(String text) {
    return new About(id, name, direction, definition, text, aliases);
  }

  /** Returns this with some {@link Index#aliases}. */
  public About withAliases(String... words) {
    return new About(id, name, direction, definition, citation, List.of(words));
  }
}
