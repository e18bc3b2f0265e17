package org.forebay.cli.versioning;

import java.io.Console;
import java.util.Optional;
import org.forebay.versioning.remote.Access;
import org.forebay.versioning.remote.Login;

/** Signing in from the command line. Git and ssh put their own questions, if they are installed. */
final class Terminal {
  static final String ADDRESS = "A folder, https://HOST/PATH or USER@HOST:PATH.";

  private Terminal() {}

  static Access access() {
    return new Access(
        System.getenv(),
        true,
        (address, user, again) -> ask(address, again ? "" : user),
        () -> false);
  }

  private static Optional<Login> ask(String address, String known) {
    Console console = System.console();
    if (console == null || "0".equals(System.getenv("GIT_TERMINAL_PROMPT"))) {
      return Optional.empty();
    }
    String user = known.isEmpty() ? console.readLine("User name for %s: ", address) : known;
    char[] password = user == null ? null : console.readPassword("Password for %s: ", address);
    return user == null || password == null
        ? Optional.empty()
        : Optional.of(new Login(user, new String(password)));
  }
}
