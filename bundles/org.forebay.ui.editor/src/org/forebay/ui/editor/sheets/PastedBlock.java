package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.files.Csv;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Words;

/**
 * A block of cells, with the row and the column of the sheet that each is for.
 *
 * @param how what led the cells to their places, for the line under the table; may be empty
 */
record PastedBlock(
    List<List<String>> cells, List<Integer> rows, List<Integer> columns, String how) {
  /** Adds the rows and columns that the block needs, where the sheet can have them. */
  static PastedBlock place(Selection selection, List<List<String>> given) {
    Sheet sheet = selection.sheet();
    List<List<String>> block = upright(sheet, withOneDate(sheet, cropped(sheet, given)));
    List<Integer> headed = block.size() > 1 ? new Headings(sheet).of(block.getFirst()) : List.of();
    if (!headed.isEmpty()) {
      // Under headings, an empty line is spacing and no row.
      List<List<String>> body =
          block.stream()
              .skip(1)
              .filter(line -> headed.size() == 1 || !line.stream().allMatch(String::isEmpty))
              .toList();
      return headed.contains(0)
              && sheet.hasTitles()
              && !(headed.size() == 1 && sheet.noun().isEmpty())
          ? byTitle(
              sheet,
              body,
              headed,
              "by heading and by " + sheet.columns().getFirst().label().toLowerCase(Locale.ROOT))
          : new PastedBlock(body, following(selection, body.size()), headed, "by heading");
    }
    int width = block.getFirst().size();
    boolean titled = startsWithTitles(selection, block);
    int left = titled ? 0 : selection.firstColumn();
    if (left + width > selection.columns()) {
      throw new BadInputException(
          "the block has "
              + width
              + " columns, but there is room for "
              + (selection.columns() - left));
    }
    int skipped =
        titled
            ? Math.max(0, Math.min(selection.firstColumn() - 1, selection.columns() - width))
            : 0;
    List<Integer> columns =
        IntStream.range(left, left + width)
            .map(column -> column == 0 ? 0 : column + skipped)
            .boxed()
            .toList();
    return titled
        ? byTitle(
            sheet,
            block,
            columns,
            "by " + sheet.columns().getFirst().label().toLowerCase(Locale.ROOT))
        : new PastedBlock(block, following(selection, block.size()), columns, "");
  }

  /** Whether a block without headings has the rows' titles in its first column. */
  private static boolean startsWithTitles(Selection selection, List<List<String>> block) {
    Sheet sheet = selection.sheet();
    if (!sheet.hasTitles()
        || !sheet.noun().isEmpty()
        || block.getFirst().size() < 2
        || block.stream().anyMatch(line -> line.getFirst().isEmpty())) {
      return false;
    }
    // Numbers are titles only if they count up, as stages, months and years do.
    List<String> first = block.stream().map(List::getFirst).toList();
    if (first.stream().anyMatch(NumberEntry::isNumber)
        && !(first.getFirst().matches("\\d{1,4}")
            && IntStream.range(0, first.size())
                .allMatch(
                    k ->
                        first
                            .get(k)
                            .equals(Integer.toString(Integer.parseInt(first.getFirst()) + k))))) {
      return false;
    }
    return selection.firstColumn() == 0
        || selection.firstColumn() == 1
            && block.size() > 1
            && block.getFirst().size() == selection.columns()
        || selection.current().filter(cell -> cell.kind() == SheetCell.Kind.NUMBER).isPresent()
            && first.stream().noneMatch(NumberEntry::isNumber);
  }

  private static PastedBlock byTitle(
      Sheet sheet, List<List<String>> body, List<Integer> columns, String how) {
    int at = columns.indexOf(0);
    List<String> titles = body.stream().map(line -> Csv.unprotect(line.get(at))).toList();
    try {
      if (titles.contains("")) {
        throw new BadInputException(
            "line "
                + (titles.indexOf("") + 2)
                + " of the block has no "
                + sheet.columns().getFirst().label().toLowerCase(Locale.ROOT));
      }
      List<Integer> rows = sheet.rowsFor(titles);
      Map<Integer, String> taken = new HashMap<>();
      for (int i = 0; i < rows.size(); i++) {
        if (taken.put(rows.get(i), titles.get(i)) instanceof String earlier) {
          throw new BadInputException(
              Words.quote(earlier)
                  + " and "
                  + Words.quote(titles.get(i))
                  + " are the same row of this table");
        }
      }
      return new PastedBlock(
          body.stream().map(line -> without(line, at)).toList(), rows, without(columns, at), how);
    } catch (CellException e) {
      throw new BadInputException(e.reason());
    }
  }

  private static <T> List<T> without(List<T> list, int index) {
    List<T> rest = new ArrayList<>(list);
    rest.remove(index);
    return rest;
  }

  /** The rows from the top of the selection on, as sorted and filtered. */
  private static List<Integer> following(Selection selection, int count) {
    List<Integer> rows = new ArrayList<>(selection.rowsFromBlock());
    while (rows.size() < count) {
      if (!selection.sheet().grow()) {
        throw new BadInputException(
            "the block has "
                + count
                + " rows, but there is room for "
                + rows.size()
                + (rows.isEmpty() && selection.sheet().hasTitles()
                    ? ". Copy the dates too, as its first column"
                    : ""));
      }
      rows.add(selection.sheet().rows() - 1);
    }
    return rows.subList(0, count);
  }

  /** Makes one column of a year and a month, where the sheet has no column of years. */
  private static List<List<String>> withOneDate(Sheet sheet, List<List<String>> block) {
    List<String> first = block.getFirst().stream().limit(2).map(Words::fold).toList();
    if (!sheet.hasTitles()
        || !List.of(List.of("year", "month"), List.of("ano", "mes")).contains(first)
        || sheet.column("Year") >= 0) {
      return block;
    }
    return block.stream()
        .map(
            line -> {
              List<String> joined = without(line, 0);
              joined.set(
                  0, line == block.getFirst() ? "Date" : (line.get(0) + " " + line.get(1)).strip());
              return joined;
            })
        .toList();
  }

  /** Turns a block whose headings run down its side, as one with a column for each month has. */
  private static List<List<String>> upright(Sheet sheet, List<List<String>> block) {
    var headings = new Headings(sheet);
    boolean turned =
        sheet.hasTitles()
            && block.size() > 1
            && block.getFirst().size() > 1
            && headings.column(block.getFirst().getFirst()) <= 0
            && block.stream().skip(1).allMatch(line -> headings.column(line.getFirst()) > 0)
            && block.getFirst().stream()
                .skip(1)
                .allMatch(cell -> !cell.isEmpty() && headings.column(cell) < 0);
    if (!turned) {
      return block;
    }
    List<List<String>> lines = new ArrayList<>();
    for (int j = 0; j < block.getFirst().size(); j++) {
      int column = j;
      lines.add(new ArrayList<>(block.stream().map(line -> line.get(column)).toList()));
    }
    lines.getFirst().set(0, sheet.columns().getFirst().label());
    return lines;
  }

  /** Drops a caption and empty lines above a line of headings, and empty columns beside it. */
  private static List<List<String>> cropped(Sheet sheet, List<List<String>> block) {
    List<List<String>> lines =
        block.stream()
            .dropWhile(
                line ->
                    line.stream().filter(cell -> !cell.isEmpty()).count() < 2
                        && line.stream().noneMatch(NumberEntry::isNumber))
            .toList();
    var headings = new Headings(sheet);
    if (lines.size() < 2
        || lines.getFirst().stream().anyMatch(NumberEntry::isNumber)
        || lines.getFirst().stream().allMatch(cell -> headings.column(cell) < 0)) {
      return block;
    }
    int[] used =
        IntStream.range(0, lines.getFirst().size())
            .filter(j -> lines.stream().anyMatch(line -> !line.get(j).isEmpty()))
            .toArray();
    return lines.stream().map(line -> Arrays.stream(used).mapToObj(line::get).toList()).toList();
  }
}
