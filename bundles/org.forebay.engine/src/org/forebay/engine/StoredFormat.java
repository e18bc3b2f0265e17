package org.forebay.engine;

import java.io.EOFException;
import java.nio.file.Path;
import org.forebay.files.BadInputException;

/** The two ways in which a file that the engine wrote can fail to open. */
public final class StoredFormat {
  private StoredFormat() {}

  /** Refuses a format that this release cannot read. */
  public static void check(Path file, int found, int newest) {
    if (found > newest) {
      throw new BadInputException(
          file,
          "was written by a newer Forebay (format %d; this one reads up to %d). Upgrade to open it"
              .formatted(found, newest));
    }
    if (found < 1) {
      throw new BadInputException(file, "is damaged: it states no format");
    }
  }

  public static BadInputException damaged(Path file, Exception failure) {
    Throwable cause = failure;
    for (Throwable next = failure; next != null; next = next.getCause()) {
      cause = next;
    }
    String detail = cause instanceof EOFException ? "it ends too early" : cause.getMessage();
    boolean plain = detail != null && !(cause instanceof NullPointerException);
    return new BadInputException(
        file,
        "is damaged: "
            + (plain
                ? String.valueOf(detail).lines().findFirst().orElse("")
                : "a field is missing"));
  }
}
