package org.forebay.guards;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** The last step of the script "record": stores a release's flags, and its answers to the calls. */
public final class Recorder {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  private Recorder() {}

  /** Takes the release's version. It works under FOREBAY_HOME, which the script then removes. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Release release = new Release(args[0]);
    Path scratch = Path.of(System.getenv("FOREBAY_HOME")).toRealPath();
    store(release.recorded("flags.json"), Help.all(new Product(scratch)));
    for (Script script : release.scripts()) {
      Path own = scratch.resolve("calls").resolve(script.name());
      store(
          release.recorded(script.name() + ".json"),
          script.play(new Product(own.resolve("home")), release.unpack(own.resolve("files"))));
    }
  }

  /** A line for each call or command. */
  private static void store(Path file, Object answers) throws IOException {
    Files.writeString(
        file,
        GSON.toJsonTree(answers).getAsJsonObject().entrySet().stream()
            .map(entry -> GSON.toJson(entry.getKey()) + ": " + GSON.toJson(entry.getValue()))
            .collect(Collectors.joining(",\n", "{\n", "\n}\n")));
  }
}
