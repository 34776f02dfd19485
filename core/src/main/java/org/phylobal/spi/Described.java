package org.phylobal.spi;

import java.util.List;
import java.util.Objects;

/**
 * The short way to write an index. It answers for the id, the name and the rest, so that a class
 * holds only its mathematics.
 *
 * <pre>{@code
 * public final class SmallerSide extends Described implements IntegerIndex {
 *   public SmallerSide() {
 *     super(About.of("smaller-side", "Sum of the smaller sides", Direction.BALANCE));
 *   }
 *
 *   public long toll(long a, long b) {
 *     return Math.min(a, b);
 *   }
 * }
 * }</pre>
 */
public abstract class Described {
  private final About about;

  /** Keeps what the index says of itself. */
  protected Described(About about) {
    this.about = Objects.requireNonNull(about, "about");
  }

  /** Returns the {@link Index#id}. */
  public final String id() {
    return about.id;
  }

  /** Returns the {@link Index#name}. */
  public final String name() {
    return about.name;
  }

  /** Returns the {@link Index#direction}. */
  public final Direction direction() {
    return about.direction;
  }

  /** Returns the {@link Index#definition}. */
  public final String definition() {
    return about.definition;
  }

  /** Returns the {@link Index#citation}. */
  public final String citation() {
    return about.citation;
  }

  /** Returns the {@link Index#aliases}. */
  public final List<String> aliases() {
    return about.aliases;
  }
}
