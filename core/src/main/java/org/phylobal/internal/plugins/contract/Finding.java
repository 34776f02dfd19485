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
public record Finding(String subject, String check, String problem, boolean skipped) {
  /** Takes the outcome of a check that was run. */
  public Finding(String subject, String check, String problem) {
    this(subject, check, problem, false);
  }

  static Finding notChecked(String subject, String what) {
    return new Finding(subject, "not checked: " + what, "", true);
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
