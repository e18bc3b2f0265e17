package org.forebay.reports.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.engine.Json;
import org.forebay.files.BadInputException;

/**
 * A folder of exported tables. It lists what was exported into it, so that the next export replaces
 * all of that and nothing else.
 */
final class ExportFolder {
  private static final String LIST = "export.json";
  private static final int FORMAT = 1;

  private record Exported(List<String> files) {
    Exported {
      files = List.copyOf(files);
    }
  }

  private ExportFolder() {}

  /** Makes room for files with these names and one ending. Any file of the user's is bad input. */
  static void prepare(Path folder, List<String> names, String ending) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder, "is a file. Name a folder for the tables");
    }
    Path list = folder.resolve(LIST);
    List<String> earlier =
        Files.exists(list) ? Json.load(list, FORMAT, Exported.class).files() : List.of();
    for (String name : names) {
      if (!earlier.contains(name)
          && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInputException(
            folder.resolve(name), "exists, and is not from an earlier export. Name another folder");
      }
    }
    // An export that fails half way must not leave two runs' tables side by side.
    for (String name : earlier) {
      if (name.endsWith(ending) && name.matches("[a-z0-9-]+\\.[a-z]+")) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    Stream<String> kept = earlier.stream().filter(name -> !name.endsWith(ending));
    Json.store(list, FORMAT, new Exported(Stream.concat(kept, names.stream()).toList()));
  }
}
