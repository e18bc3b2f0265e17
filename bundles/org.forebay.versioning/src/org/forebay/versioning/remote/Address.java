package org.forebay.versioning.remote;

import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jgit.transport.URIish;
import org.forebay.files.BadInputException;

/** Where a repository is: a folder, or a server reached by https, http, ssh or git's protocol. */
public final class Address {
  private static final Set<String> SCHEMES = Set.of("", "file", "git", "http", "https", "ssh");

  /** A password before the @, or in a web address a name that can only be a token. */
  private static final Pattern SECRET =
      Pattern.compile(
          "^\\w+://[^/@:\\[]*:(?!\\d+/).*@|^https?://(gh[a-z]_|github_pat_|glpat-|\\w{32})[^/]*@",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern WEB_USER = Pattern.compile("(?i)(https?://)[^/\\s]*@");
  private static final Pattern PASSWORD = Pattern.compile("(://[^/\\s:]*):[^/\\s]*@");

  /** What ssh would take for an option, or a Windows shell for a command. */
  private static final Pattern UNFIT_FOR_SSH = Pattern.compile("(^|\n)-|[&|<>^\"]");

  private final URIish uri;

  private Address(URIish uri) {
    this.uri = uri;
  }

  /** From what a user typed, which is to be stored. It is never repeated in a refusal. */
  public static Address typed(String given) {
    String text = given.strip();
    if (SECRET.matcher(text).find()) {
      throw new BadInputException(
          "The address holds a password or a token, and Forebay stores none. Leave it out: git's"
              + " credential helper gives it, or you are asked");
    }
    if (text.chars().anyMatch(Character::isISOControl)) {
      throw unknown();
    }
    try {
      URIish uri = new URIish(text);
      boolean folder = uri.getScheme() == null && !uri.isRemote();
      return of(folder ? new URIish(Path.of(text).toAbsolutePath().normalize().toString()) : uri);
    } catch (URISyntaxException | InvalidPathException e) {
      throw unknown();
    }
  }

  /** From a repository's settings. */
  public static Address of(URIish uri) {
    var address = new Address(uri);
    String parts = uri.getUser() + "\n" + uri.getHost() + "\n" + uri.getPath();
    if (!SCHEMES.contains(address.scheme())
        || uri.toPrivateString().chars().anyMatch(Character::isISOControl)
        || !uri.isRemote() && !Set.of("", "file").contains(address.scheme())
        || address.isSsh() && UNFIT_FOR_SSH.matcher(parts).find()) {
      throw unknown();
    }
    return address;
  }

  private static BadInputException unknown() {
    return new BadInputException(
        "That is no address of a repository. Give a folder, https://HOST/PATH or USER@HOST:PATH");
  }

  private String scheme() {
    return Objects.requireNonNullElse(uri.getScheme(), "");
  }

  boolean isSsh() {
    return uri.isRemote() && (scheme().isEmpty() || scheme().equals("ssh"));
  }

  public URIish uri() {
    return uri;
  }

  /** The folder, if it is one. A relative one starts from {@code base}. */
  public Optional<Path> folder(Path base) {
    return uri.isRemote() ? Optional.empty() : Optional.of(base.resolve(uri.getPath()));
  }

  /** A name for the folder of a clone. */
  public String name() {
    String path = Objects.requireNonNullElse(uri.getPath(), "");
    String last = path.replaceFirst("[/\\\\]*(\\.git)?[/\\\\]*$", "").replaceFirst(".*[/\\\\]", "");
    return last.isEmpty() || last.startsWith(".") ? "project" : last;
  }

  /** A text in which no address has a password, or a user name that may be a token. */
  static String withoutSecrets(String text) {
    return PASSWORD.matcher(WEB_USER.matcher(text).replaceAll("$1")).replaceAll("$1@");
  }

  /** Fit to be shown. */
  @Override
  public String toString() {
    return withoutSecrets(uri.toString());
  }
}
