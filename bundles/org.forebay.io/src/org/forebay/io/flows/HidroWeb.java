package org.forebay.io.flows;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.fitting.Note;
import org.forebay.io.flows.Moment.Step;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Seasons;

/**
 * Exports of HidroWeb, of Brazil's water agency. A row is a station's month at one level of
 * consistency, 1 for raw and 2 for checked, with its Media and its days Vazao01 to Vazao31.
 */
final class HidroWeb {
  private static final String UNIT = "m³/s";

  private final FlowCells cells;
  private final int station;
  private final int level;
  private final int dailyMeans;
  private final int mean;
  private final int[] days;

  private HidroWeb(FlowCells cells, Grid.Row header) {
    this.cells = cells;
    station = stationColumn(header);
    level = ExportRows.column(header, "NivelConsistencia");
    dailyMeans = ExportRows.column(header, "MediaDiaria");
    mean = ExportRows.column(header, "Media");
    days =
        IntStream.rangeClosed(1, 31)
            .map(day -> ExportRows.column(header, (day < 10 ? "Vazao0" : "Vazao") + day))
            .toArray();
  }

  private static int stationColumn(Grid.Row row) {
    return ExportRows.isText(row) ? ExportRows.column(row, "EstacaoCodigo", "//EstacaoCodigo") : -1;
  }

  /** Levels and rain come in the same layout. */
  private static int otherColumn(Grid.Row header) {
    return ExportRows.column(header, "Cota01", "TipoMedicaoCotas", "Chuva01", "TipoMedicaoChuvas");
  }

  private static boolean isHeader(Grid.Row row) {
    return stationColumn(row) >= 0
        && ExportRows.column(row, "Data", "DataHora") >= 0
        && (otherColumn(row) >= 0 || ExportRows.column(row, "Media", "Vazao01") >= 0);
  }

  static boolean isFlowHeader(Grid.Row row) {
    return isHeader(row) && otherColumn(row) < 0;
  }

  static Optional<String> read(FlowCells cells) {
    List<Grid.Row> all = cells.grid.rows();
    int[] headers = ExportRows.headers(all, HidroWeb::isHeader);
    for (int h = 0; h + 1 < headers.length; h++) {
      Grid.Row header = all.get(headers[h]);
      if (otherColumn(header) >= 0) {
        throw cells.grid.fault(
            header,
            otherColumn(header),
            "this HidroWeb export has water levels or rain, not flows; take the one of vazões");
      }
      List<Grid.Row> rows =
          all.subList(headers[h] + 1, headers[h + 1]).stream()
              .filter(row -> row.cells().size() > 1 && !ExportRows.isText(row))
              .toList();
      rows.forEach(row -> cells.requireHeading(header, row));
      cells.usually(cells.grid.delimiter() == ';' ? NumberStyle.COMMA : NumberStyle.UNKNOWN, rows);
      var reader = new HidroWeb(cells, header);
      int date = ExportRows.column(header, "Data", "DataHora");
      reader.readRows(
          RecordDates.settle(cells, rows, date, row -> row.cell(reader.station)),
          DateColumns.ofDates(date));
    }
    cells.noteShortRows();
    return headers.length > 1 ? Optional.of("an ANA HidroWeb export") : Optional.empty();
  }

  private void readRows(List<Grid.Row> all, DateColumns dates) {
    boolean byDay =
        days[0] >= 0 && (mean < 0 || cells.options().seasons().equals(Optional.of(Seasons.WEEKS)));
    Map<List<Object>, Double> best = new HashMap<>();
    for (Grid.Row row : all) {
      best.merge(key(row, dates), rank(row, dates, byDay), Math::max);
    }
    int passedOver = 0;
    int averaged = 0;
    for (Grid.Row row : all) {
      YearMonth month = dates.month(cells, row, Cell.EMPTY);
      String label = code(row);
      if (rank(row, dates, byDay) < best.getOrDefault(key(row, dates), 0.0)) {
        passedOver++;
      } else if (byDay) {
        for (int day = 1; day <= month.lengthOfMonth(); day++) {
          cells.add(label, UNIT, Moment.of(Step.DAY, month.atDay(day)), row, days[day - 1]);
        }
      } else if (cells.has(row, mean) || !hasEnoughDays(row, month)) {
        cells.add(label, UNIT, Moment.of(month), row, mean);
      } else {
        double flow =
            known(row, month).mapToDouble(c -> cells.number(row, c)).average().orElseThrow();
        cells.reading.add(label, UNIT, Moment.of(month), flow, "", () -> cells.grid.place(row));
        averaged++;
      }
    }
    if (passedOver > 0) {
      cells.ignored("rows", passedOver + " for months that have a row of higher consistency");
    }
    if (averaged > 0) {
      cells.reading.note(
          Note.approximated(
              "months without Media",
              averaged + " taken as the mean of at least 80% of their days"));
    }
  }

  /** A spreadsheet may have given the code thousands marks or decimals. */
  private String code(Grid.Row row) {
    Cell cell = row.cell(station);
    if (!NumberStyle.isNumber(cell)) {
      throw cells.grid.fault(row, station, Words.quote(cell.text()) + " is not a station's code");
    }
    return cell.text().matches("\\d+")
        ? cell.text()
        : String.valueOf(Math.round(cells.number(row, station)));
  }

  private List<Object> key(Grid.Row row, DateColumns dates) {
    return List.of(code(row), dates.month(cells, row, Cell.EMPTY));
  }

  /** A row with flows comes first, then a checked one, then one of daily means. */
  private double rank(Grid.Row row, DateColumns dates, boolean byDay) {
    boolean usable =
        !byDay && cells.has(row, mean) || hasEnoughDays(row, dates.month(cells, row, Cell.EMPTY));
    return (usable ? 100 : 0) + 10 * number(row, level) + number(row, dailyMeans);
  }

  private double number(Grid.Row row, int column) {
    return cells.has(row, column) ? cells.number(row, column) : 0;
  }

  private IntStream known(Grid.Row row, YearMonth month) {
    return IntStream.of(days).limit(month.lengthOfMonth()).filter(c -> cells.has(row, c));
  }

  private boolean hasEnoughDays(Grid.Row row, YearMonth month) {
    return 5 * known(row, month).count() >= 4L * month.lengthOfMonth();
  }
}
