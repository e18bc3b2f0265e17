package org.forebay.reports.export;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.forebay.engine.tables.TidyTable;
import org.forebay.engine.tables.TidyTable.Content;
import org.forebay.files.AtomicFiles;

/** Writes tables as the sheets of a workbook, row by row. No cell is a formula. */
final class ResultsWorkbook {
  private static final int MOST_ROWS = 1_048_575;
  private static final int MOST_COLUMNS = 16_384;
  private static final int MOST_CHARACTERS = 32_767;

  /** A sheet with more cells than this takes a spreadsheet minutes to open. */
  private static final int MOST_CELLS = 6_000_000;

  private static final int FLUSHED_ROWS = 1000;

  private final Worksheet sheet;
  private int row;

  private ResultsWorkbook(Worksheet sheet) {
    this.sheet = sheet;
  }

  static boolean holds(TidyTable table) throws IOException {
    int columns = table.columns().size();
    return columns <= MOST_COLUMNS && table.hasAtMost(Math.min(MOST_ROWS, MOST_CELLS / columns));
  }

  static void write(List<TidyTable> tables, Path file) throws IOException {
    AtomicFiles.write(
        file,
        out -> {
          try (Workbook workbook = new Workbook(out, "Forebay", "1.0")) {
            for (TidyTable table : tables) {
              try (Worksheet sheet = workbook.newWorksheet(table.name())) {
                new ResultsWorkbook(sheet).fill(table);
              }
            }
          }
        });
  }

  private void fill(TidyTable table) throws IOException {
    List<TidyTable.Heading> columns = table.columns();
    for (int c = 0; c < columns.size(); c++) {
      TidyTable.Heading column = columns.get(c);
      int usual = column.name().equals("text") ? 110 : column.content() == Content.TEXT ? 22 : 14;
      sheet.width(c, Math.clamp(column.name().length() + 4, usual, 120));
    }
    sheet.freezePane(0, 1);
    add(columns.stream().map(TidyTable.Heading::name).toList());
    sheet.range(0, 0, 0, columns.size() - 1).style().bold().set();
    table.rows().into(this::add);
    sheet.setAutoFilter(0, 0, row - 1, columns.size() - 1);
  }

  private void add(List<?> cells) throws IOException {
    for (int c = 0; c < cells.size(); c++) {
      Object cell = cells.get(c);
      if (cell instanceof Double number && !Double.isFinite(number)) {
        if (number.isInfinite()) {
          sheet.value(row, c, number > 0 ? "inf" : "-inf");
        }
      } else if (cell instanceof Number number) {
        sheet.value(row, c, number);
      } else if (cell instanceof LocalDate date) {
        sheet.value(row, c, date);
        sheet.style(row, c).format("yyyy-mm-dd").set();
      } else if (cell instanceof String text && !text.isEmpty()) {
        sheet.value(row, c, escaped(text.substring(0, Math.min(text.length(), MOST_CHARACTERS))));
      }
    }
    if (++row % FLUSHED_ROWS == 0) {
      sheet.flush();
    }
  }

  /** Spreadsheets read _x000D_ as an escaped character. */
  private static String escaped(String text) {
    return text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text;
  }
}
