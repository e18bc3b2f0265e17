package org.forebay.charts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.files.Csv;
import org.forebay.solver.problem.Values;

/** A chart's values as a table: a row for each position and a column for each series. */
public final class ChartCsv {
  /** A position; a series that returns to it gets a further row each time. */
  private record Row(double x, int visit) {}

  private ChartCsv() {}

  /** Writes the table atomically, with numbers in full. */
  public static void write(Chart chart, Path file) throws IOException {
    List<String> header = new ArrayList<>(List.of(chart.x().label()));
    Map<Row, Map<Integer, Double>> rows =
        new TreeMap<>(Comparator.comparingDouble(Row::x).thenComparingInt(Row::visit));
    for (Series series : chart.series()) {
      String unit = chart.axisOf(series).unit();
      String suffix = unit.isEmpty() ? "" : " (" + unit + ")";
      boolean band = series.mark() == Series.Mark.BAND;
      if (band) {
        fill(rows, header.size(), series, series.low());
        header.add(series.name() + ", low" + suffix);
      }
      fill(rows, header.size(), series, series.y());
      header.add(series.name() + (band ? ", high" : "") + suffix);
    }
    Csv.write(
        file,
        csv -> {
          csv.row(header);
          for (var row : rows.entrySet()) {
            List<Object> cells = new ArrayList<>(List.of(position(chart.x(), row.getKey().x())));
            for (int column = 1; column < header.size(); column++) {
              cells.add(row.getValue().getOrDefault(column, Double.NaN));
            }
            csv.row(cells);
          }
        });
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

  private static Object position(Axis axis, double x) {
    return switch (axis.scale()) {
      case MONTHS -> Axis.month(x).toString();
      case NAMES -> axis.text(x);
      case NUMBER, COUNT -> Double.valueOf(x);
    };
  }
}
