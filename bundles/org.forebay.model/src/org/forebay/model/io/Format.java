package org.forebay.model.io;

import java.util.List;
import java.util.function.UnaryOperator;
import org.forebay.files.BadInputException;

/**
 * The stored format's version, and the way up from each older one.
 *
 * @param migrations step k rewrites a file of version k + 1 as version k + 2
 */
record Format(List<UnaryOperator<byte[]>> migrations) {
  static final String ATTRIBUTE = "formatVersion";

  /** To change the format, append a step here and freeze a file of the new version in the tests. */
  static final Format CURRENT =
      new Format(
          List.of(
              // Format 2 only adds to format 1.
              UnaryOperator.identity()));

  int version() {
    return migrations.size() + 1;
  }

  byte[] migrate(String file, byte[] content, int from) {
    if (from > version()) {
      throw new BadInputException(
          file,
          "",
          "was written by a newer Forebay (format %s; this one reads up to %s). Upgrade to open it"
              .formatted(from, version()));
    }
    byte[] migrated = content;
    for (UnaryOperator<byte[]> step : migrations.subList(from - 1, migrations.size())) {
      migrated = step.apply(migrated);
    }
    return migrated;
  }
}
