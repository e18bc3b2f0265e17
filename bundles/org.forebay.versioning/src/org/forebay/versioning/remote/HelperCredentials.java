package org.forebay.versioning.remote;

import java.io.IOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.URIish;

/**
 * Logins for a web server, by the protocol of {@code git credential}: fill gives one, and approve
 * or reject tells the user's helpers how it fared. They may store it; Forebay does not.
 */
@NonNullByDefault({})
final class HelperCredentials extends CredentialsProvider {
  private final Access access;
  private final Set<Login> tried = new HashSet<>();

  /** The login in use, as the lines that git reads; empty if there is none. */
  private String offered = "";

  private String lastUser = "";
  private boolean unanswered;

  HelperCredentials(Access access) {
    this.access = access;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  /** Nothing else is answered, least of all whether to trust an unknown certificate. */
  @Override
  public boolean supports(CredentialItem... items) {
    return Stream.of(items)
        .allMatch(
            item ->
                item instanceof CredentialItem.Username || item instanceof CredentialItem.Password);
  }

  @Override
  public boolean get(URIish uri, CredentialItem... items) {
    Optional<Login> login = supports(items) ? find(uri) : Optional.empty();
    unanswered = login.isEmpty();
    if (login.isEmpty()) {
      return false;
    }
    tried.add(login.get());
    lastUser = login.get().user();
    for (CredentialItem item : items) {
      if (item instanceof CredentialItem.Username name) {
        name.setValue(login.get().user());
      } else if (item instanceof CredentialItem.Password password) {
        password.setValue(login.get().password().toCharArray());
      }
    }
    return true;
  }

  private Optional<Login> find(URIish uri) {
    String place = "url=" + uri.toASCIIString() + "\n";
    try {
      Optional<String> filled = new UserGit(access).run(place + "\n", "credential", "fill");
      // A helper that repeats a refused password would get the account locked.
      Optional<Login> login =
          filled
              .map(lines -> new Login(value(lines, "username="), value(lines, "password=")))
              .filter(each -> !tried.contains(each));
      if (login.isPresent() || access.terminal()) {
        offered = login.isPresent() ? filled.get() : "";
        return login;
      }
    } catch (IOException noGit) {
      // Then there is no helper either, and the user is asked.
    }
    String user = Objects.requireNonNullElse(uri.getUser(), lastUser);
    Optional<Login> typed =
        access
            .prompt()
            .ask(Address.withoutSecrets(uri.toString()), user, !tried.isEmpty())
            .filter(
                each -> (each.user() + each.password()).chars().noneMatch(Character::isISOControl));
    offered =
        typed
            .map(each -> place + "username=" + each.user() + "\npassword=" + each.password() + "\n")
            .orElse("");
    return typed;
  }

  private static String value(String lines, String key) {
    return lines
        .lines()
        .filter(line -> line.startsWith(key))
        .map(line -> line.substring(key.length()))
        .findFirst()
        .orElse("");
  }

  /** JGit calls this when the server has refused the login. */
  @Override
  public void reset(URIish uri) {
    report("reject");
    unanswered = true;
  }

  void accepted() {
    report("approve");
  }

  /** Why signing in failed, if it did. */
  Optional<String> fault() {
    if (!unanswered) {
      return Optional.empty();
    }
    return Optional.of(
        tried.isEmpty()
            ? "it wants a user name and a password or token, and none was given"
            : "it refused the user name or the password. Many servers want a token as the password");
  }

  private void report(String verdict) {
    try {
      if (!offered.isEmpty()) {
        new UserGit(access).run(offered + "\n", "credential", verdict);
      }
    } catch (IOException noGit) {
      // There is no helper to tell.
    }
    offered = "";
  }
}
