package org.forebay.plugins.conformance;

import java.util.Locale;

/** A broken promise. Its message is a line of the report. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1;

  Breach(String format, Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
  }
}
