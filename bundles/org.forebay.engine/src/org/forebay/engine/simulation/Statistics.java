package org.forebay.engine.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.engine.StageSpan;
import org.forebay.engine.StoredFormat;
import org.forebay.engine.StoredTable;
import org.forebay.files.Csv;
import org.forebay.solver.stages.StageModel;

/**
 * Means and percentiles of a simulation.
 *
 * @param all in the order of the quantities, then of the problem's elements
 */
public record Statistics(List<QuantitySeries> all) {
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
          "max",
          "date",
          "days");

  /** The columns that runs of the first release have. */
  private static final int UNDATED = 13;

  private static final List<String> BLOCK_HEADER =
      Stream.concat(HEADER.stream(), Stream.of("block")).toList();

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

  /** The load blocks that it has; none if it is of whole stages. */
  public List<String> blocks() {
    return all.stream()
        .map(QuantitySeries::block)
        .filter(block -> !block.isEmpty())
        .distinct()
        .toList();
  }

  /** The series of one load block. */
  public Statistics in(String block) {
    return new Statistics(all.stream().filter(series -> series.block().equals(block)).toList());
  }

  void write(Path file, StageModel model) throws IOException {
    List<String> header = blocks().isEmpty() ? HEADER : BLOCK_HEADER;
    List<List<Object>> dates =
        IntStream.range(0, all.getFirst().steps().size())
            .mapToObj(step -> StageSpan.of(model, step))
            .map(
                span ->
                    List.<Object>of(span.month().toString(), span.date().toString(), span.days()))
            .toList();
    Csv.write(
        file,
        csv -> {
          csv.row(header);
          for (QuantitySeries series : all) {
            for (int step = 0; step < series.steps().size(); step++) {
              Statistic s = series.steps().get(step);
              List<Object> date = dates.get(step);
              csv.row(
                  List.of(
                          series.quantity().id(),
                          series.element(),
                          series.unit(),
                          step + 1,
                          date.get(0),
                          s.mean(),
                          s.min(),
                          s.p5(),
                          s.p25(),
                          s.p50(),
                          s.p75(),
                          s.p95(),
                          s.max(),
                          date.get(1),
                          date.get(2),
                          series.block())
                      .subList(0, header.size()));
            }
          }
        });
  }

  static Statistics read(Path file, boolean byBlock) {
    List<List<String>> firstRows = new ArrayList<>();
    List<List<Statistic>> steps = new ArrayList<>();
    StoredTable.read(
        file,
        byBlock ? BLOCK_HEADER : HEADER,
        byBlock ? BLOCK_HEADER.size() : UNDATED,
        row -> {
          if (row.get(3).equals("1")) {
            firstRows.add(row);
            steps.add(new ArrayList<>());
          }
          double[] v = row.subList(5, UNDATED).stream().mapToDouble(StoredTable::number).toArray();
          steps.getLast().add(new Statistic(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]));
        });
    try {
      List<QuantitySeries> all = new ArrayList<>();
      for (List<String> row : firstRows) {
        all.add(
            new QuantitySeries(
                new Quantity(row.get(0)),
                row.get(1),
                byBlock ? row.getLast() : "",
                row.get(2),
                steps.get(all.size())));
      }
      if (all.isEmpty()) {
        throw new IllegalArgumentException("it has no rows");
      }
      return new Statistics(all);
    } catch (RuntimeException e) {
      throw StoredFormat.damaged(file, e);
    }
  }
}
