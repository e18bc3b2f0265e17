package org.forebay.versioning.remote;

/** A user name with a password or token. It lives for one connection. */
public record Login(String user, String password) {
  /** Without the password, so that no message or log can show it. */
  @Override
  public String toString() {
    return user;
  }
}
