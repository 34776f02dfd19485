package org.phylobal.internal.analysis.pipeline;

import static org.phylobal.internal.support.OptionNames.worded;

import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.spi.Rational;

/** How many of each file's first trees to skip: a count, or a percentage. */
public record Burnin(long count, Rational percent) {
  /** Skips nothing. */
  public static final Burnin NONE = new Burnin(0, Rational.ZERO);

  /** Parses "500" or "10%". */
  public static Burnin parse(String text) {
    if (text.matches("\\d{1,18}")) {
      return new Burnin(Long.parseLong(text), Rational.ZERO);
    }
    if (text.matches("\\d{1,2}(\\.\\d+)?%")) {
      return new Burnin(0, Numbers.parse(text.replace("%", "")));
    }
    throw new RefusedException(
        worded("{burnin}")
            + " takes a number of trees, such as 500, or a percentage below 100, such as 10%; '"
            + text
            + "' is neither");
  }

  boolean needsTotal() {
    return percent.signum() > 0;
  }

  long of(long total) {
    return !needsTotal() ? count : percent.multiply(Rational.of(total, 100)).longValue();
  }
}
