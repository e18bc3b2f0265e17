package org.forebay.versioning.remote;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/**
 * The user's git, run outside any repository. It reads their settings and the system's, and none
 * that came with a project's folder.
 */
record UserGit(Access access) {
  /** What it printed; empty if it failed. It throws if git is not installed. */
  Optional<String> run(String input, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = access.prepare(new ProcessBuilder(command));
    Path nowhere = Path.of(System.getProperty("java.io.tmpdir"), UUID.randomUUID().toString());
    builder.environment().put("GIT_DIR", nowhere.toString());
    if (!access.terminal()) {
      builder.environment().put("GIT_TERMINAL_PROMPT", "0");
    }
    builder.redirectError(access.terminal() ? Redirect.INHERIT : Redirect.DISCARD);
    Process git = start(builder, access);
    try (OutputStream in = git.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    }
    String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return git.onExit().join().exitValue() == 0 ? Optional.of(output) : Optional.empty();
  }

  /**
   * Starts a process that ends when the user cancels, since reading from it cannot be broken off.
   */
  static Process start(ProcessBuilder builder, Access access) throws IOException {
    Process process = builder.start();
    Thread.ofPlatform().daemon().start(() -> watch(process, access));
    return process;
  }

  private static void watch(Process process, Access access) {
    try {
      while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
        if (access.cancelled().getAsBoolean()) {
          process.descendants().forEach(ProcessHandle::destroy);
          process.destroy();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
