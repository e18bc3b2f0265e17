package org.forebay.charts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.forebay.files.Csv;
import org.forebay.solver.problem.Values;

/**
 * A chart's values: a row for each position and a column for each series.
 *
 * @param axis the axis of the first column
 * @param header the columns' names, with units
 * @param rows the position, then the values; NaN where a series has none
 */
public record ChartTable(Axis axis, List<String> header, List<Values> rows) {

  /** A position; a series that returns to it gets a further row each time. */
  private record Row(double x, int visit) {}

  /** The values of a chart. */
  public static ChartTable of(Chart chart) {
    List<String> header = new ArrayList<>(List.of(chart.x().label()));
    Map<Row, Map<Integer, Double>> cells =
        new TreeMap<>(Comparator.comparingDouble(Row::x).thenComparingInt(Row::visit));
    for (Series series : chart.series()) {
      String unit = chart.axisOf(series).unit();
      String suffix = unit.isEmpty() ? "" : " (" + unit + ")";
      boolean band = series.mark() == Series.Mark.BAND;
      if (band) {
        fill(cells, header.size(), series, series.low());
        header.add(series.name() + ", low" + suffix);
      }
      fill(cells, header.size(), series, series.y());
      header.add(series.name() + (band ? ", high" : "") + suffix);
    }
    List<Values> rows = new ArrayList<>();
    cells.forEach(
        (row, values) ->
            rows.add(
                Values.from(
                    header.size(),
                    column -> column == 0 ? row.x() : values.getOrDefault(column, Double.NaN))));
    return new ChartTable(chart.x(), List.copyOf(header), List.copyOf(rows));
  }

  private static void fill(
      Map<Row, Map<Integer, Double>> rows, int column, Series series, Values values) {
    Map<Double, Integer> visits = new HashMap<>();
    for (int k = 0; k < values.size(); k++) {
      if (series.has(k)) {
        double x = series.x().get(k);
        int visit = visits.getOrDefault(x, 0);
        visits.put(x, visit + 1);
        rows.computeIfAbsent(new Row(x, visit), row -> new HashMap<>()).put(column, values.get(k));
      }
    }
  }

  /** A row as people read it. */
  public List<String> text(int row) {
    Values values = rows.get(row);
    return Stream.concat(
            Stream.of(axis.text(values.get(0))),
            values.stream()
                .skip(1)
                .mapToObj(value -> Double.isNaN(value) ? "" : ChartNumbers.text(value)))
        .toList();
  }

  /** A row as other programs read it: a date, a name or a number, then numbers. */
  public List<Object> cells(int row) {
    List<Object> cells = new ArrayList<>(List.of(position(rows.get(row).get(0))));
    rows.get(row).stream().skip(1).forEach(cells::add);
    return cells;
  }

  /** Writes a CSV file atomically, with numbers in full. */
  public void write(Path file) throws IOException {
    Csv.write(
        file,
        csv -> {
          csv.row(header);
          for (int row = 0; row < rows.size(); row++) {
            csv.row(cells(row));
          }
        });
  }

  private Object position(double x) {
    return switch (axis.scale()) {
      case MONTHS -> Axis.month(x).toString();
      case DAYS -> Axis.day(x).toString();
      case NAMES -> axis.text(x);
      case NUMBER, COUNT -> Double.valueOf(x);
    };
  }
}
