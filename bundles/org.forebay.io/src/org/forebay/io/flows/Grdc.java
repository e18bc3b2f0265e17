package org.forebay.io.flows;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.fitting.Note;
import org.forebay.io.flows.Moment.Step;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.model.Seasons;

/**
 * Station files of the Global Runoff Data Centre. Comments name the station, and a row has a Value,
 * or an Original, a Calculated and a Flag.
 */
final class Grdc {
  private static final String DATE = "YYYY-MM-DD";
  private static final Pattern NUMBER = Pattern.compile("(?i)#\\s*GRDC-No\\.?:\\s*(\\d+).*");
  private static final Pattern STATION = Pattern.compile("(?i)#\\s*Station:\\s*(.+)");

  /** The flag of a day whose provider advises against its use. */
  private static final int NOT_RECOMMENDED = 99;

  /** A month's flag is the percentage of its days that were known. */
  private static final int ENOUGH_PERCENT = 80;

  private Grdc() {}

  static boolean isHeader(Grid.Row row) {
    return ExportRows.isText(row)
        && ExportRows.column(row, DATE) >= 0
        && ExportRows.column(row, "hh:mm", "hh mm") >= 0
        && ExportRows.column(row, "Value", "Original", "Calculated") >= 0;
  }

  /** Of a station's two files in a download, the daily one serves weeks and the other months. */
  static boolean givesWay(Grid grid, List<Grid> all, FlowOptions options) {
    boolean weeks = options.seasons().equals(Optional.of(Seasons.WEEKS));
    String better =
        weeks
            ? grid.sheet().replaceFirst("_Q_Month.*", "_Q_Day")
            : grid.sheet().replaceFirst("_Q_Day.*", "_Q_Month");
    return !better.equals(grid.sheet())
        && all.stream()
            .anyMatch(
                other ->
                    other.sheet().startsWith(better) && !ExportRows.isText(other.rows().getLast()));
  }

  static Optional<String> read(FlowCells cells) {
    List<Grid.Row> all = cells.grid.rows();
    int[] headers = ExportRows.headers(all, Grdc::isHeader);
    for (int h = 0; h + 1 < headers.length; h++) {
      List<Grid.Row> comments =
          all.subList(0, headers[h]).reversed().stream().takeWhile(FlowCells::isComment).toList();
      List<Grid.Row> rows =
          all.subList(headers[h] + 1, headers[h + 1]).stream()
              .filter(row -> !FlowCells.isComment(row))
              .toList();
      cells.usually(NumberStyle.POINT, rows);
      readStation(cells, comments, all.get(headers[h]), rows);
    }
    return headers.length > 1 ? Optional.of("a GRDC station file") : Optional.empty();
  }

  private static void readStation(
      FlowCells cells, List<Grid.Row> comments, Grid.Row header, List<Grid.Row> rows) {
    Optional<String> name = field(comments, STATION);
    Optional<String> number = field(comments, NUMBER);
    String label =
        name.map(known -> known + number.map(n -> " (" + n + ")").orElse(""))
            .or(() -> number)
            .orElse(cells.name);
    String stated = StatedUnits.inRemarks(cells.grid, comments);
    String unit = stated.isEmpty() ? "m³/s" : stated;
    int original = ExportRows.column(header, "Value", "Original");
    int calculated = ExportRows.column(header, "Calculated");
    int flag = ExportRows.column(header, "Flag");
    List<Moment> moments =
        ExportRows.moments(cells, rows, ExportRows.column(header, DATE), row -> label);
    int replaced = 0;
    int refused = 0;
    for (int r = 0; r < rows.size(); r++) {
      Grid.Row row = rows.get(r);
      cells.requireHeading(header, row);
      boolean daily = moments.get(r).step() == Step.DAY;
      // A calculated day is a correction, but a calculated month is only a mean of days.
      boolean takeCalculated = cells.has(row, calculated) && (daily || !cells.has(row, original));
      double mark = cells.has(row, flag) ? cells.number(row, flag) : 0;
      if (daily ? mark == NOT_RECOMMENDED : takeCalculated && mark > 0 && mark < ENOUGH_PERCENT) {
        refused++;
      } else {
        replaced += takeCalculated ? 1 : 0;
        cells.add(label, unit, moments.get(r), row, takeCalculated ? calculated : original);
      }
    }
    cells.noteShortRows();
    if (replaced > 0) {
      cells.reading.note(Note.read(label, replaced + " flows are from the column Calculated"));
    }
    if (refused > 0) {
      cells.ignored(
          label, refused + " flows flagged as unfit for use, or as from under 80% of the days");
    }
  }

  private static Optional<String> field(List<Grid.Row> comments, Pattern pattern) {
    return comments.stream()
        .map(row -> pattern.matcher(row.cell(0).text()))
        .filter(Matcher::matches)
        .map(found -> found.group(1))
        .findFirst();
  }
}
