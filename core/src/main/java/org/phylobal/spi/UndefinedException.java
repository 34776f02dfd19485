package org.phylobal.spi;

/**
 * An index has no value on a tree. This is no fault: the value is reported as NA, with the cause.
 */
public final class UndefinedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the cause as a phrase, such as "needs at least 4 leaves". */
  public UndefinedException(String cause) {
    super(cause, null, false, false);
  }

  static UndefinedException forPolytomies() {
    return new UndefinedException("defined for binary trees only");
  }
}
