package org.phylobal.internal.prepare;

/** A tree cannot be prepared as asked. The file's other trees may be. */
public final class PreparationException extends Exception {
  PreparationException(String message) {
    super(message, null, false, false);
  }
}
