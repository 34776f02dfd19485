package org.phylobal.internal.plugins;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phylobal.internal.support.PluginFault;

/** A jar or one of its extensions cannot be used. The message gives the cause and the remedy. */
final class Unloadable extends Exception {
  private static final int JAVA_0_CLASS_VERSION = 44;

  Unloadable(String cause, String remedy) {
    super(cause + "; " + remedy);
  }

  /** Explains what loading a plugin's class threw. */
  static Unloadable of(String className, Throwable thrown) {
    Throwable cause = thrown;
    boolean initialiser = false;
    for (;
        cause.getCause() != null && !(cause instanceof NoClassDefFoundError);
        cause = cause.getCause()) {
      initialiser |= cause instanceof ExceptionInInitializerError;
    }
    Unloadable explained = explain(className, cause, initialiser);
    explained.initCause(thrown);
    return explained;
  }

  private static Unloadable explain(String className, Throwable cause, boolean initialiser) {
    if (cause instanceof UnsupportedClassVersionError) {
      Matcher version =
          Pattern.compile("class file version (\\d+)").matcher(String.valueOf(cause.getMessage()));
      String needed =
          version.find()
              ? "Java " + (Integer.parseInt(version.group(1)) - JAVA_0_CLASS_VERSION)
              : "a newer Java";
      return new Unloadable(
          className
              + " has newer bytecode, for "
              + needed
              + ", and this is Java "
              + Runtime.version().feature(),
          "rebuild it with --release 17, or run a newer Java");
    }
    if (cause instanceof ClassNotFoundException) {
      return new Unloadable(
          "the class " + cause.getMessage() + " is missing",
          "rebuild the jar with mvn clean package");
    }
    if (cause instanceof NoClassDefFoundError) {
      return new Unloadable(
          className
              + " has a missing dependency, the class "
              + String.valueOf(cause.getMessage()).replace('/', '.'),
          "its author should pack that library into the jar");
    }
    if (cause instanceof NoSuchMethodException
        || cause instanceof IllegalAccessException
        || cause instanceof InstantiationException) {
      return new Unloadable(
          className + " cannot be constructed",
          "its author should make it a public class with a public constructor that takes nothing");
    }
    return new Unloadable(
        "the "
            + (initialiser ? "static initialiser" : "constructor")
            + " of "
            + className
            + " throws "
            + PluginFault.describe(cause),
        "remove the jar, or have its author mend it");
  }
}
