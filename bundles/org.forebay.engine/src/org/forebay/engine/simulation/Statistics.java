package org.forebay.engine.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forebay.engine.StoredFormat;
import org.forebay.engine.StoredTable;
import org.forebay.files.Csv;

/**
 * Means and percentiles of a simulation.
 *
 * @param start the month of step 0
 * @param all in the order of the quantities, then of the problem's elements
 */
public record Statistics(YearMonth start, List<QuantitySeries> all) {
  private static final List<String> HEADER =
      List.of(
          "quantity",
          "element",
          "unit",
          "stage",
          "month",
          "mean",
          "min",
          "p5",
          "p25",
          "p50",
          "p75",
          "p95",
          "max");

  public Statistics {
    all = List.copyOf(all);
  }

  /** The series of a quantity, one for each element. */
  public List<QuantitySeries> of(Quantity quantity) {
    return all.stream().filter(series -> series.quantity().equals(quantity)).toList();
  }

  /** The quantities that it has, in their order. */
  public List<Quantity> quantities() {
    return all.stream().map(QuantitySeries::quantity).distinct().toList();
  }

  public List<String> elements(Quantity quantity) {
    return of(quantity).stream().map(QuantitySeries::element).toList();
  }

  public Optional<QuantitySeries> series(Quantity quantity, String element) {
    return of(quantity).stream().filter(series -> series.element().equals(element)).findFirst();
  }

  void write(Path file) throws IOException {
    Csv.write(
        file,
        csv -> {
          csv.row(HEADER);
          for (QuantitySeries series : all) {
            for (int step = 0; step < series.steps().size(); step++) {
              Statistic s = series.steps().get(step);
              csv.row(
                  series.quantity().id(),
                  series.element(),
                  series.unit(),
                  step + 1,
                  start.plusMonths(step),
                  s.mean(),
                  s.min(),
                  s.p5(),
                  s.p25(),
                  s.p50(),
                  s.p75(),
                  s.p95(),
                  s.max());
            }
          }
        });
  }

  static Statistics read(Path file) {
    List<List<String>> firstRows = new ArrayList<>();
    List<List<Statistic>> steps = new ArrayList<>();
    StoredTable.read(
        file,
        HEADER,
        row -> {
          if (row.get(3).equals("1")) {
            firstRows.add(row);
            steps.add(new ArrayList<>());
          }
          double[] v = row.stream().skip(5).mapToDouble(StoredTable::number).toArray();
          steps.getLast().add(new Statistic(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]));
        });
    try {
      List<QuantitySeries> all = new ArrayList<>();
      for (List<String> row : firstRows) {
        all.add(
            new QuantitySeries(
                new Quantity(row.get(0)), row.get(1), row.get(2), steps.get(all.size())));
      }
      return new Statistics(YearMonth.parse(firstRows.getFirst().get(4)), all);
    } catch (RuntimeException e) {
      throw StoredFormat.damaged(file, e);
    }
  }
}
