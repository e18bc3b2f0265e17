package org.forebay.ui.editor.sheets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.forebay.files.BadInputException;
import org.forebay.files.Csv;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.plants.HydroPlant;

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

  /** The line of the selected columns' headings. */
  public static String headings(Selection selection) {
    return IntStream.rangeClosed(selection.firstColumn(), selection.lastColumn())
        .mapToObj(
            column -> FORMAT.format(Csv.protect(selection.sheet().columns().get(column).label())))
        .collect(Collectors.joining("\t", "", "\n"));
  }

  /** As the other {@code paste}, with any inflows taken as incremental. */
  public static String paste(Selection selection, String text, char decimalMark) {
    return paste(selection, text, decimalMark, plants -> false);
  }

  /**
   * Pastes at the top left of the selection, adding rows where the sheet can have more. A single
   * value fills the selection. Under a line of headings each column goes to its heading, and with
   * names or dates each row goes to its own.
   *
   * @param decimalMark the desktop's, which decides what the block itself leaves open
   * @param areNatural asked if the block has inflows of plants that lie below others
   * @return what was done, in a sentence; empty for a single value
   */
  public static String paste(
      Selection selection, String text, char decimalMark, Predicate<List<HydroPlant>> areNatural) {
    Sheet sheet = selection.sheet();
    List<List<String>> cells = parse(text);
    if (cells.isEmpty()) {
      return "";
    }
    if (cells.size() == 1 && cells.getFirst().size() == 1 && selection.rows() > 0) {
      List<Integer> columns =
          IntStream.rangeClosed(selection.firstColumn(), selection.lastColumn()).boxed().toList();
      List<Integer> rows = selection.selectedRows();
      fill(
          sheet,
          new PastedBlock(
              Collections.nCopies(
                  rows.size(), Collections.nCopies(columns.size(), cells.getFirst().getFirst())),
              rows,
              columns,
              ""),
          decimalMark);
      return "";
    }
    int before = sheet.rows();
    PastedBlock block = PastedBlock.place(selection, cells);
    fill(sheet, block, decimalMark);
    int count = block.rows().size();
    String report =
        "Pasted "
            + count
            + (count == 1 ? " row" : " rows")
            + (block.how().isEmpty() ? "" : " " + block.how())
            + (sheet.noun().isEmpty() || sheet.rows() == before
                ? "."
                : ", " + (sheet.rows() - before) + " new.");
    var flows = new PastedFlows(sheet, block.columns());
    if (!flows.belowOthers().isEmpty() && areNatural.test(flows.belowOthers())) {
      int negative = flows.toIncrements(block.rows());
      report +=
          " The flows from upstream were taken off"
              + (negative == 0 ? "." : ", which leaves " + negative + " below zero.");
    }
    return report;
  }

  /** Empties the selected cells, which gives them their defaults. */
  public static void clear(Selection selection) {
    Fills.all(selection, "");
  }

  /** Enters a text, and names the cell if it is refused. */
  static void enter(Sheet sheet, int row, int column, String text, NumberEntry numbers) {
    try {
      sheet.cell(row, column).enter(text, numbers);
    } catch (BadInputException e) {
      throw new BadInputException(
          "", "row " + (row + 1) + ", " + sheet.columns().get(column).label(), e.reason());
    }
  }

  private static void fill(Sheet sheet, PastedBlock block, char decimalMark) {
    List<Integer> columns = block.columns();
    List<String> numbers = new ArrayList<>();
    for (int j = 0; j < columns.size() && !block.rows().isEmpty(); j++) {
      if (sheet.cell(block.rows().getFirst(), columns.get(j)).kind().numeric()) {
        for (List<String> line : block.cells()) {
          numbers.add(line.get(j));
        }
      }
    }
    NumberEntry entry = NumberEntry.pasted(numbers, decimalMark);
    // By columns, so that every plant has its name before another names it as its downstream.
    for (int j = 0; j < columns.size(); j++) {
      for (int i = 0; i < block.rows().size(); i++) {
        enter(
            sheet,
            block.rows().get(i),
            columns.get(j),
            Csv.unprotect(block.cells().get(i).get(j)),
            entry);
      }
    }
  }

  /** Lines of one length, with their cells trimmed. */
  private static List<List<String>> parse(String text) {
    List<List<String>> lines;
    try (CSVParser parser = CSVParser.parse(text.replaceFirst("[\\r\\n]+$", ""), FORMAT)) {
      lines = parser.stream().map(CSVRecord::toList).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "the clipboard holds no block of cells: a quotation mark is not closed");
    }
    int width = lines.stream().mapToInt(List::size).max().orElse(0);
    return lines.stream()
        .map(
            line ->
                IntStream.range(0, width)
                    .mapToObj(j -> j < line.size() ? Words.trim(line.get(j)) : "")
                    .toList())
        .toList();
  }

  private static String copied(SheetCell cell, char decimalMark) {
    if (cell.kind().numeric()) {
      return cell.text().replace('.', decimalMark);
    }
    return cell.text().isEmpty() ? "" : FORMAT.format(Csv.protect(cell.text()));
  }
}
