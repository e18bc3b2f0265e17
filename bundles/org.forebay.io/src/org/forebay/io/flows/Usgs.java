package org.forebay.io.flows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.NumberStyle;

/**
 * Daily values and monthly statistics of the US Geological Survey. Its parameter 00060 is discharge
 * in cubic feet a second, 30208 is the same in m³/s, and its statistic 00003 is a day's mean.
 */
final class Usgs {
  private static final Pattern FORMAT = Pattern.compile("\\d+[sdn]");
  private static final Pattern DAILY_MEAN = Pattern.compile("(?i)(.*_)?(00060|30208)_00003");
  private static final Map<String, String> UNITS = Map.of("60", "cfs", "30208", "m³/s");

  private final FlowCells cells;
  private final Grid.Row header;
  private final int site;

  private Usgs(FlowCells cells, Grid.Row header) {
    this.cells = cells;
    this.header = header;
    site = siteColumn(header);
  }

  private static int siteColumn(Grid.Row header) {
    return ExportRows.column(header, "site_no", "monitoring_location_id");
  }

  static boolean isHeader(Grid.Row row) {
    return ExportRows.isText(row)
        && siteColumn(row) >= 0
        && (ExportRows.column(row, "parameter_cd", "parameter_code") >= 0
            || row.cells().stream().anyMatch(cell -> cell.text().matches(".*_\\d{5}(_cd)?")));
  }

  /** A file has a header for each site. */
  static Optional<String> read(FlowCells cells) {
    List<Grid.Row> all = cells.grid.rows();
    int[] headers = ExportRows.headers(all, Usgs::isHeader);
    boolean any = false;
    for (int h = 0; h + 1 < headers.length; h++) {
      List<Grid.Row> rows =
          all.subList(headers[h] + 1, headers[h + 1]).stream()
              .filter(row -> !FlowCells.isComment(row) && row.cells().size() > 1)
              .filter(row -> !FORMAT.matcher(row.cell(0).text()).matches())
              .filter(row -> !ExportRows.isText(row))
              .toList();
      cells.usually(NumberStyle.POINT, rows);
      any |= new Usgs(cells, all.get(headers[h])).readRows(rows);
    }
    if (headers.length > 1 && !any) {
      throw cells.grid.fault(
          "this USGS file has no daily or monthly mean discharge (parameter 00060) by year");
    }
    return any ? Optional.of("a USGS export") : Optional.empty();
  }

  private boolean readRows(List<Grid.Row> all) {
    int parameter = ExportRows.column(header, "parameter_cd", "parameter_code");
    int statistic = ExportRows.column(header, "statistic_id", "stat_cd");
    int[] means =
        IntStream.range(0, header.cells().size())
            .filter(c -> DAILY_MEAN.matcher(header.cell(c).text()).matches())
            .toArray();
    int value = means.length > 0 ? means[0] : ExportRows.column(header, "mean_va", "value");
    int date = ExportRows.column(header, "datetime", "date", "time");
    var numbered =
        new DateColumns(
            -1,
            ExportRows.column(header, "year_nu"),
            ExportRows.column(header, "month_nu"),
            -1,
            ExportRows.column(header, "day_nu"));
    List<Grid.Row> rows =
        firstSeries(
            all.stream()
                .filter(row -> parameter < 0 || UNITS.containsKey(code(row.cell(parameter))))
                .filter(row -> statistic < 0 || code(row.cell(statistic)).equals("3"))
                .toList());
    if (value < 0 || date < 0 && (numbered.year() < 0 || numbered.month() < 0)) {
      rows = List.of();
    }
    if (rows.size() < all.size() || means.length > 1) {
      cells.ignored("other series", "all but the first series of mean discharge at each site");
    }
    if (rows.isEmpty()) {
      return false;
    }
    List<Moment> moments =
        date >= 0
            ? ExportRows.moments(cells, rows, date, row -> row.cell(site))
            : rows.stream()
                .map(
                    DayDates.of(cells, numbered, rows)
                        .orElse(row -> numbered.read(cells, row, Cell.EMPTY)))
                .toList();
    String headed = header.cell(value).text().contains("30208_") ? "m³/s" : "cfs";
    for (int r = 0; r < rows.size(); r++) {
      Grid.Row row = rows.get(r);
      String unit = UNITS.getOrDefault(code(row.cell(parameter)), headed);
      cells.add(row.cell(site).text().replaceFirst("^USGS-", ""), unit, moments.get(r), row, value);
    }
    return true;
  }

  /** A site may have several series of discharge, from other sensors or methods. */
  private List<Grid.Row> firstSeries(List<Grid.Row> rows) {
    int id = ExportRows.column(header, "ts_id", "dd_nu", "time_series_id");
    Map<Cell, Cell> first = new HashMap<>();
    return rows.stream()
        .filter(
            row -> first.computeIfAbsent(row.cell(site), key -> row.cell(id)).equals(row.cell(id)))
        .toList();
  }

  /** A spreadsheet drops the zeros in front. */
  private static String code(Cell cell) {
    return cell.text().replaceFirst("^0+", "");
  }
}
