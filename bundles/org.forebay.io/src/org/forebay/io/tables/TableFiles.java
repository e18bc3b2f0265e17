package org.forebay.io.tables;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.forebay.files.AtomicFiles;
import org.forebay.files.Csv;
import org.forebay.files.HeldFiles;

/** Writes tables as a folder of CSV files or as a workbook. */
final class TableFiles {
  private static final int MAX_CELL_CHARS = 32_767;
  private static final int MAX_SHEET_ROWS = 1_048_576;

  private TableFiles() {}

  /** Tables are written aside first. In a folder that exists, only tables are replaced. */
  static void writeFolder(List<Draft> drafts, Path folder) throws IOException {
    boolean exists = Files.isDirectory(folder);
    String hidden = "." + UUID.randomUUID() + ".tmp";
    Path aside = exists ? folder.resolve(hidden) : folder.toAbsolutePath().resolveSibling(hidden);
    Files.createDirectories(aside);
    try {
      for (Draft draft : drafts) {
        Csv.write(
            aside.resolve(draft.schema().title() + ".csv"),
            csv -> {
              for (List<?> row : draft.cells()) {
                csv.row(row);
              }
            });
      }
      if (exists) {
        replaceTables(aside, folder);
      } else {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
          throw new FileAlreadyExistsException(folder.toString());
        }
        HeldFiles.move(aside, folder);
      }
    } finally {
      if (Files.exists(aside)) {
        try (Stream<Path> files = Files.list(aside)) {
          for (Path file : files.toList()) {
            HeldFiles.delete(file);
          }
        }
        HeldFiles.delete(aside);
      }
    }
  }

  /** Old tables go last. If one cannot be replaced, those before it are put back. */
  private static void replaceTables(Path fresh, Path folder) throws IOException {
    List<Path> stale = new ArrayList<>();
    for (Path old : Book.tableFiles(folder)) {
      if (Schema.titled(Book.title(old)).isPresent()) {
        Files.copy(
            old, backup(fresh, old), LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        if (!Files.exists(fresh.resolve(old.getFileName()))) {
          stale.add(old);
        }
      }
    }
    List<Path> changed = new ArrayList<>();
    try {
      for (Path file : Book.tableFiles(fresh)) {
        HeldFiles.move(file, folder.resolve(file.getFileName()));
        changed.add(folder.resolve(file.getFileName()));
      }
      for (Path old : stale) {
        HeldFiles.delete(old);
        changed.add(old);
      }
    } catch (IOException e) {
      for (Path file : changed) {
        if (Files.exists(backup(fresh, file), LinkOption.NOFOLLOW_LINKS)) {
          HeldFiles.move(backup(fresh, file), file);
        } else {
          HeldFiles.delete(file);
        }
      }
      throw e;
    }
  }

  private static Path backup(Path aside, Path table) {
    return aside.resolve(table.getFileName() + ".old");
  }

  static void writeWorkbook(List<Draft> drafts, Path file) throws IOException {
    AtomicFiles.write(
        file,
        out -> {
          try (var workbook = new Workbook(out, "Forebay", "1.0")) {
            for (Draft draft : drafts) {
              fill(workbook.newWorksheet(draft.schema().sheet()), draft.cells());
            }
          }
        });
  }

  private static void fill(Worksheet sheet, List<List<?>> rows) throws IOException {
    if (rows.size() > MAX_SHEET_ROWS) {
      throw tooLarge(sheet, "more rows");
    }
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < rows.get(r).size(); c++) {
        Object cell = rows.get(r).get(c);
        if (cell instanceof Number number) {
          sheet.value(r, c, number);
        } else if (cell instanceof String text) {
          if (text.length() > MAX_CELL_CHARS) {
            throw tooLarge(sheet, "a longer cell");
          }
          // A string cell is never a formula. Spreadsheets read _x000D_ as an escaped character.
          sheet.value(
              r, c, text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_").replace("\r", "_x000D_"));
        }
      }
    }
    sheet.range(0, 0, 0, rows.getFirst().size() - 1).style().bold().set();
    sheet.freezePane(0, 1);
  }

  private static IOException tooLarge(Worksheet sheet, String what) {
    return new IOException(
        "the table " + sheet.getName() + " has " + what + " than a workbook holds; write a folder");
  }
}
