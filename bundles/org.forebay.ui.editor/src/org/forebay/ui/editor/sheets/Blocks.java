package org.forebay.ui.editor.sheets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.forebay.files.BadInputException;
import org.forebay.files.Csv;

/** Blocks of cells as spreadsheets put them on the clipboard: lines of tab-separated text. */
public final class Blocks {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setDelimiter('\t')
          .setQuoteMode(org.apache.commons.csv.QuoteMode.MINIMAL)
          .get();

  private Blocks() {}

  /** The selected block, with the decimal mark that a spreadsheet on this desktop expects. */
  public static String copy(Selection selection, char decimalMark) {
    var text = new StringBuilder();
    for (int row : selection.selectedRows()) {
      text.append(
              IntStream.rangeClosed(selection.firstColumn(), selection.lastColumn())
                  .mapToObj(column -> copied(selection.sheet().cell(row, column), decimalMark))
                  .collect(Collectors.joining("\t")))
          .append('\n');
    }
    return text.toString();
  }

  /**
   * Pastes at the top left of the selection, adding rows where the sheet can have more. A single
   * value fills the selection. Under a line of headings, each column goes to its heading.
   *
   * @param decimalMark the desktop's, which decides what the block itself leaves open
   */
  public static void paste(Selection selection, String text, char decimalMark) {
    Sheet sheet = selection.sheet();
    int left = selection.firstColumn();
    List<List<String>> block = new ArrayList<>(parse(text));
    int room = selection.columns() - left;
    List<Integer> headed = block.size() > 1 ? headed(block.getFirst(), sheet, left) : List.of();
    if (!headed.isEmpty()) {
      block.removeFirst();
    } else if (block.size() == 1 && block.getFirst().size() == 1 && selection.rows() > 0) {
      block =
          Collections.nCopies(
              selection.selectedRows().size(),
              Collections.nCopies(selection.lastColumn() - left + 1, block.getFirst().getFirst()));
    }
    int width = block.stream().mapToInt(List::size).max().orElse(0);
    if (!headed.isEmpty()) {
      room = headed.size();
    }
    if (width > room) {
      throw new BadInputException(
          "the block has " + width + " columns, but there is room for " + room);
    }
    List<Integer> columns =
        headed.isEmpty()
            ? IntStream.range(left, left + width).boxed().toList()
            : headed.subList(0, width);
    List<Integer> rows = new ArrayList<>(selection.rowsFromBlock());
    while (rows.size() < block.size()) {
      if (!sheet.grow()) {
        throw new BadInputException(
            "the block has " + block.size() + " rows, but there is room for " + rows.size());
      }
      rows.add(sheet.rows() - 1);
    }
    fill(sheet, rows, columns, block, decimalMark);
  }

  /** Empties the selected cells, which gives them their defaults. */
  public static void clear(Selection selection) {
    paste(selection, "\"\"", '.');
  }

  private static void fill(
      Sheet sheet,
      List<Integer> rows,
      List<Integer> columns,
      List<List<String>> block,
      char decimalMark) {
    int width = columns.size();
    List<String> numbers = new ArrayList<>();
    for (int j = 0; j < width; j++) {
      if (sheet.cell(rows.getFirst(), columns.get(j)).kind().numeric()) {
        for (List<String> line : block) {
          numbers.add(j < line.size() ? line.get(j) : "");
        }
      }
    }
    NumberEntry entry = NumberEntry.pasted(numbers, decimalMark);
    // By columns, so that every plant has its name before another names it as its downstream.
    for (int j = 0; j < width; j++) {
      for (int i = 0; i < block.size(); i++) {
        try {
          sheet
              .cell(rows.get(i), columns.get(j))
              .enter(j < block.get(i).size() ? Csv.unprotect(block.get(i).get(j)) : "", entry);
        } catch (BadInputException e) {
          throw new BadInputException(
              "",
              "row " + (rows.get(i) + 1) + ", " + sheet.columns().get(columns.get(j)).label(),
              e.reason());
        }
      }
    }
  }

  private static List<List<String>> parse(String text) {
    try (CSVParser parser = CSVParser.parse(text.replaceFirst("[\\r\\n]+$", ""), FORMAT)) {
      return parser.stream().map(CSVRecord::toList).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "the clipboard holds no block of cells: a quotation mark is not closed");
    }
  }

  /** The columns that a line names; none if it is a line of values. */
  private static List<Integer> headed(List<String> line, Sheet sheet, int left) {
    if (isHeading(line, sheet, left)) {
      return IntStream.range(left, left + line.size()).boxed().toList();
    }
    if (line.size() < 2 || line.stream().anyMatch(cell -> cell.matches("[-\\d.,\\s]+"))) {
      return List.of();
    }
    List<Integer> columns = line.stream().map(cell -> sheet.column(cell.strip())).toList();
    int unknown = Collections.frequency(columns, -1);
    if (line.size() - unknown < Math.max(2, unknown)) {
      return List.of();
    }
    for (int j = 0; j < line.size(); j++) {
      if (columns.get(j) < 0 || columns.indexOf(columns.get(j)) < j) {
        throw new BadInputException(
            "the heading \""
                + line.get(j)
                + (columns.get(j) < 0 ? "\" is not a column of this table" : "\" comes twice"));
      }
    }
    return columns;
  }

  private static boolean isHeading(List<String> line, Sheet sheet, int left) {
    return left + line.size() <= sheet.columns().size()
        && IntStream.range(0, line.size())
            .allMatch(
                j -> line.get(j).strip().equalsIgnoreCase(sheet.columns().get(left + j).label()));
  }

  private static String copied(SheetCell cell, char decimalMark) {
    if (cell.kind().numeric()) {
      return cell.text().replace('.', decimalMark);
    }
    return cell.text().isEmpty() ? "" : FORMAT.format(Csv.protect(cell.text()));
  }
}
