package org.forebay.engine.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.forebay.engine.StageSpan;
import org.forebay.engine.StoredTable;
import org.forebay.files.Csv;

/**
 * How often, and by how much, one limit of one element was violated in one stage.
 *
 * @param stage counted from 1
 * @param month that the stage belongs to
 * @param date the stage's first day
 * @param limit such as min_storage
 * @param mean over all scenarios, those without the violation included
 * @param meanPenalty over all scenarios, not discounted
 */
public record ViolationSummary(
    int stage,
    YearMonth month,
    LocalDate date,
    int days,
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
          "mean_penalty",
          "date",
          "days");

  /** The columns that runs of the first release have; their stages are months. */
  private static final int UNDATED = 9;

  /** The days of its stage. */
  public StageSpan span() {
    return new StageSpan(date, days);
  }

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
                v.meanPenalty,
                v.date,
                v.days);
          }
        });
  }

  static List<ViolationSummary> read(Path file) {
    List<ViolationSummary> violations = new ArrayList<>();
    StoredTable.read(
        file,
        HEADER,
        UNDATED,
        row -> {
          YearMonth month = YearMonth.parse(row.get(1));
          StageSpan span =
              row.size() == UNDATED
                  ? StageSpan.of(month)
                  : new StageSpan(
                      LocalDate.parse(row.get(UNDATED)), Integer.parseInt(row.get(UNDATED + 1)));
          double[] v = row.subList(5, UNDATED).stream().mapToDouble(StoredTable::number).toArray();
          violations.add(
              new ViolationSummary(
                  Integer.parseInt(row.get(0)),
                  month,
                  span.date(),
                  span.days(),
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
