package org.forebay.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;

/** The workspace that opens when none is named. */
final class DefaultWorkspace {
  private static final String HIDDEN = ".forebay";

  private DefaultWorkspace() {}

  /** That of this user. */
  static Path here() {
    Path user = Path.of(System.getProperty("user.home"));
    String home = System.getenv().getOrDefault("FOREBAY_HOME", "");
    return of(user, home.isEmpty() ? user.resolve(HIDDEN) : Path.of(home));
  }

  /**
   * One that exists is never passed over for a new one. A new one goes under FOREBAY_HOME, unless
   * that is the usual hidden folder, where nobody would find their studies.
   *
   * @param user the user's home folder
   */
  static Path of(Path user, Path home) {
    Path usual = user.resolve("Forebay");
    Path own = home.toAbsolutePath().normalize().resolve("workspace");
    if (Files.isDirectory(own)) {
      return own;
    }
    return Files.isDirectory(usual) || own.getParent().equals(user.resolve(HIDDEN)) ? usual : own;
  }
}
