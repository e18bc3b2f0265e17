package org.forebay.guards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The product under test, started as a user starts it.
 *
 * @param home stands for the user's home folder
 */
record Product(Path home) {
  static final Path FOLDER = Path.of(System.getProperty("forebay.product"));

  /** The jar that authors of plug-ins compile against. */
  static final Path API = FOLDER.resolve("api/org.forebay.solver.jar");

  record Output(int status, String out, String errors) {}

  /** Without this, snapshots would carry the login name. */
  void nameTheAuthor() throws IOException {
    Files.writeString(
        Files.createDirectories(home).resolve(".gitconfig"),
        "[user]\nname = Forebay\nemail = forebay@example.org\n");
  }

  Output call(Path folder, List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.addFirst(FOLDER.resolve("forebay").toString());
    Path out = Files.createTempFile(Files.createDirectories(home), "out", ".txt");
    Path errors = Files.createTempFile(home, "errors", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(errors.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("FOREBAY_"));
    builder.environment().put("FOREBAY_HOME", home.resolve(".forebay").toString());
    builder.environment().put("XDG_CONFIG_HOME", home.toString());
    builder.environment().put("FOREBAY_OPTS", "-XX:TieredStopAtLevel=1 -Duser.home=" + home);
    int status = builder.start().waitFor();
    return new Output(status, Files.readString(out), Files.readString(errors));
  }
}
