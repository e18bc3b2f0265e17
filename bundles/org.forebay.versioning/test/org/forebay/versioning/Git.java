package org.forebay.versioning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** Plain git, with none of the machine's settings: the independent judge of our repositories. */
record Git(Path folder) {
  String run(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "user.name=Test", "-c", "user.email=test@localhost"));
    command.addAll(List.of("-c", "core.quotepath=off", "-c", "init.defaultBranch=trunk"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_NOSYSTEM", "1");
    builder.environment().put("GIT_CONFIG_GLOBAL", folder.resolve("no-such-file").toString());
    try {
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor(), command + "\n" + output);
      return output.stripTrailing();
    } catch (IOException e) {
      return Assumptions.abort("git is not installed: " + e.getMessage());
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  void commitAll(String message) {
    run("add", "-A");
    run("commit", "-qm", message);
  }

  void assertSoundAndClean() {
    assertEquals("", run("fsck", "--strict", "--full", "--no-dangling"));
    assertEquals("", run("status", "--porcelain"));
  }
}
