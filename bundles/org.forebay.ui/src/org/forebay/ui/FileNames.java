package org.forebay.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names for new files and folders that every operating system accepts. */
public final class FileNames {
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\\\/:*?\"<>|\\p{Cntrl}]|^[. ]+|[. ]+$");
  private static final int LONGEST = 100;

  private FileNames() {}

  /** Why a name cannot be a file's, if it cannot. */
  public static Optional<String> fault(String name) {
    if (name.isBlank()) {
      return Optional.of("Enter a name.");
    }
    if (name.length() > LONGEST) {
      return Optional.of("A name can have at most " + LONGEST + " characters.");
    }
    return FORBIDDEN.matcher(name).find()
        ? Optional.of(
            "A name cannot hold \\ / : * ? \" < > |, or start or end with a dot or a space.")
        : Optional.empty();
  }

  /** The nearest name that a file can have. */
  public static String safe(String name) {
    String safe =
        FORBIDDEN
            .matcher(name.substring(0, Math.min(name.length(), LONGEST)))
            .replaceAll(" ")
            .strip();
    return safe.isEmpty() ? "Untitled" : safe;
  }

  /** A path in a folder that nothing has yet: the name as given, or with a number. */
  public static Path unused(Path folder, String name, String extension) {
    Path path = folder.resolve(safe(name) + extension);
    for (int number = 2; Files.exists(path); number++) {
      path = folder.resolve(safe(name) + " " + number + extension);
    }
    return path;
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
