package org.forebay.engine.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.forebay.engine.StoredTable;
import org.forebay.files.Csv;

/**
 * How often, and by how much, one limit of one plant or area was violated in one stage.
 *
 * @param stage counted from 1
 * @param limit such as min_storage
 * @param mean over all scenarios, those without the violation included
 * @param meanPenalty over all scenarios, not discounted
 */
public record ViolationSummary(
    int stage,
    YearMonth month,
    String element,
    String limit,
    String unit,
    double probability,
    double mean,
    double max,
    double meanPenalty) {
  private static final List<String> HEADER =
      List.of(
          "stage",
          "month",
          "element",
          "limit",
          "unit",
          "probability",
          "mean",
          "max",
          "mean_penalty");

  static void write(Path file, List<ViolationSummary> violations) throws IOException {
    Csv.write(
        file,
        csv -> {
          csv.row(HEADER);
          for (ViolationSummary v : violations) {
            csv.row(
                v.stage,
                v.month,
                v.element,
                v.limit,
                v.unit,
                v.probability,
                v.mean,
                v.max,
                v.meanPenalty);
          }
        });
  }

  static List<ViolationSummary> read(Path file) {
    List<ViolationSummary> violations = new ArrayList<>();
    StoredTable.read(
        file,
        HEADER,
        row -> {
          double[] v = row.stream().skip(5).mapToDouble(StoredTable::number).toArray();
          violations.add(
              new ViolationSummary(
                  Integer.parseInt(row.get(0)),
                  YearMonth.parse(row.get(1)),
                  row.get(2),
                  row.get(3),
                  row.get(4),
                  v[0],
                  v[1],
                  v[2],
                  v[3]));
        });
    return violations;
  }
}
