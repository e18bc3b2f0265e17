package org.forebay.versioning.remote;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * How a front end lets its user sign in to a server.
 *
 * @param environment that of git and ssh
 * @param terminal whether they may put their own questions on the terminal
 * @param prompt asks for a login that git cannot give
 */
public record Access(
    Map<String, String> environment, boolean terminal, Prompt prompt, BooleanSupplier cancelled) {

  /** Asks the user. */
  public interface Prompt {
    /**
     * Empty if they decline, or cannot be asked.
     *
     * @param user the name in the address, or the one that was last tried; may be empty
     * @param again whether the server has just refused a login
     */
    Optional<Login> ask(String address, String user, boolean again);
  }

  ProcessBuilder prepare(ProcessBuilder builder) {
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }
}
