package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The frozen tables of format 2, which use all that format 1 lacks, and edited copies of them. */
final class WideTables {
  static final Path FOLDER =
      Path.of(System.getProperty("forebay.root"), "bundles/org.forebay.io/test/format-2/wide");

  private WideTables() {}

  /**
   * Makes edits of the form "table: old => new", joined by " + ". A pilcrow is a line end, and an
   * old * the whole table, which is deleted if nothing replaces it.
   */
  static Path edited(Path dir, String edits) throws IOException {
    for (Path file : Book.tableFiles(FOLDER)) {
      Files.copy(file, dir.resolve(file.getFileName()));
    }
    for (String edit : edits.replace('¶', '\n').split(" \\+ ")) {
      String[] parts = edit.split(": | => ?", 3);
      Path file = dir.resolve(parts[0] + ".csv");
      String text = Files.exists(file) ? Files.readString(file) : "";
      assertTrue(parts[1].equals("*") || text.contains(parts[1]), edit);
      Files.writeString(file, parts[1].equals("*") ? parts[2] : text.replace(parts[1], parts[2]));
      if (Files.size(file) == 0) {
        Files.delete(file);
      }
    }
    return dir;
  }
}
