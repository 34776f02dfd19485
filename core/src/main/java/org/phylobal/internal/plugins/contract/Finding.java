package org.phylobal.internal.plugins.contract;

import java.util.Optional;
import java.util.function.Supplier;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.RefusedException;

/**
 * The outcome of one check of an index or a model.
 *
 * @param problem the smallest counter-example found, or an empty string
 */
public record Finding(String subject, String check, String problem, Status status) {
  /** Whether a check was made. */
  public enum Status {
    RUN,
    /** It needs something that is not at hand. */
    SKIPPED,
    /** The plugin claims nothing of the kind. */
    NOTHING_TO_CHECK
  }

  /** Records a check that was run. */
  public Finding(String subject, String check, String problem) {
    this(subject, check, problem, Status.RUN);
  }

  static Finding notChecked(String subject, String what) {
    return new Finding(subject, "not checked: " + what, "", Status.SKIPPED);
  }

  /** Returns this finding, or where there was nothing to check one that says so. */
  Finding ifAny(boolean any) {
    return any || !passed() ? this : new Finding(subject, check, "", Status.NOTHING_TO_CHECK);
  }

  public boolean passed() {
    return problem.isEmpty();
  }

  /** Runs a check, which reports a problem by returning it or by throwing a plugin's fault. */
  static Finding of(String subject, String check, Supplier<Optional<String>> work) {
    try {
      return new Finding(subject, check, work.get().orElse(""));
    } catch (PluginFault | RefusedException e) {
      return new Finding(subject, check, String.valueOf(e.getMessage()));
    }
  }
}
