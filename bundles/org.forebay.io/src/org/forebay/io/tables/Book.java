package org.forebay.io.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Grids;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;

/** The tables of one folder or workbook. */
final class Book {
  private static final Pattern TABLE_FILE = Pattern.compile("(?i)([^.~].*)\\.(csv|tsv|txt)");

  private final Path path;
  private final Map<Schema, StudyTable> tables = new TreeMap<>(Schema.ORDER);
  private final List<String> ignored = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  Book(Path path) {
    this.path = path;
    Map<Schema, Grid> grids = new TreeMap<>(Schema.ORDER);
    if (Files.isDirectory(path)) {
      for (Path file : tableFiles(path)) {
        add(grids, title(file), () -> Grids.read(file).getFirst());
      }
    } else {
      for (Grid grid : Grids.read(path)) {
        add(grids, grid.sheet(), () -> grid);
      }
    }
    grids.forEach(
        (schema, grid) -> {
          tables.put(schema, new StudyTable(schema, grid));
          if (schema == Schema.STUDY) {
            StudyReader.refuseNewer(require(schema));
          }
        });
    refuseMisspeltTables();
    chooseNumberStyles();
  }

  static List<Path> tableFiles(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> TABLE_FILE.matcher(file.getFileName().toString()).matches())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw BadInputException.cannotRead(folder, e);
    }
  }

  static String title(Path file) {
    return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }

  private void add(Map<Schema, Grid> grids, String title, Supplier<Grid> content) {
    Optional<Schema> schema = Schema.titled(title);
    if (schema.isEmpty()) {
      ignored.add(title);
    } else if (grids.put(schema.get(), content.get()) != null) {
      throw fault("the table " + schema.get().title() + " is given twice");
    }
  }

  /**
   * Leaving out "link" or "thermals" would quietly solve another system. A name that is only near a
   * table that format 1 lacks gets a warning, since such a study may have a sheet "plants".
   */
  private void refuseMisspeltTables() {
    List<Schema> absent = Schema.ALL.stream().filter(schema -> !has(schema)).toList();
    List<String> old = absent.stream().filter(s -> !s.isRecent()).map(Schema::title).toList();
    List<String> recent = absent.stream().filter(Schema::isRecent).map(Schema::title).toList();
    for (String title : has(Schema.STUDY) ? ignored : List.<String>of()) {
      String unknown = "unknown table " + Words.quote(title);
      String plural = Words.fold(title).replaceFirst("y$", "ie") + "s";
      if (recent.contains(plural)) {
        throw fault(unknown + Words.hint(plural, recent));
      } else if (Words.nearest(title, old).isPresent()) {
        throw fault(unknown + Words.hint(title, old));
      } else if (Words.nearest(title, recent).isPresent()) {
        doubts.add(path + ": the " + unknown + " is left out" + Words.hint(title, recent));
      }
    }
  }

  /** A table that does not show its decimal mark follows those that were saved like it. */
  private void chooseNumberStyles() {
    Map<Character, NumberStyle> byDelimiter = new HashMap<>();
    for (StudyTable table : tables.values()) {
      table.setStyle(table.shownStyle());
      byDelimiter.merge(table.grid().delimiter(), table.style(), NumberStyle::and);
    }
    for (StudyTable table : tables.values()) {
      char delimiter = table.grid().delimiter();
      NumberStyle others = byDelimiter.getOrDefault(delimiter, NumberStyle.UNKNOWN);
      table.setStyle(table.style().or(others).or(NumberStyle.usualWith(delimiter)));
    }
  }

  /** Whether the table is there and has rows. */
  boolean fills(Schema schema) {
    return !rows(schema).isEmpty();
  }

  boolean has(Schema schema) {
    return tables.containsKey(schema);
  }

  StudyTable require(Schema schema) {
    StudyTable table = tables.get(schema);
    if (table == null) {
      throw fault(
          Files.isDirectory(path)
              ? schema.title() + ".csv is missing"
              : "the sheet " + schema.title() + " is missing");
    }
    return table;
  }

  List<TableRow> rows(Schema schema) {
    return has(schema) ? require(schema).rows() : List.of();
  }

  /** The names of files or sheets that are no table of a study. */
  List<String> ignored() {
    return ignored;
  }

  List<String> warnings() {
    return Stream.concat(
            doubts.stream(), tables.values().stream().flatMap(table -> table.warnings().stream()))
        .toList();
  }

  Path path() {
    return path;
  }

  BadInputException fault(String reason) {
    return new BadInputException(path, reason);
  }
}
