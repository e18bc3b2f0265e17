package org.forebay.cli.commands;

import java.time.Duration;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.files.NumberText;

/** Checks the numbers that flags take. */
final class Limits {
  private Limits() {}

  static void atLeast(String flag, @Nullable Number value, int least) {
    if (value != null && !(value.doubleValue() >= least)) {
      throw new BadInputException(
          flag,
          "",
          "must be at least " + least + ", not " + NumberText.format(value.doubleValue()));
    }
  }

  static @Nullable Duration checkpointPeriod(@Nullable Double seconds) {
    atLeast("--checkpoint-every", seconds, 0);
    return seconds == null ? null : Duration.ofMillis((long) (1000 * Math.min(seconds, 1e9)));
  }
}
