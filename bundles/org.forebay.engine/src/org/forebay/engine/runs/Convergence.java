package org.forebay.engine.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.Json;
import org.forebay.engine.StoredTable;
import org.forebay.files.Csv;
import org.forebay.solver.Iteration;
import org.forebay.solver.UpperBound;

/** A run's iterations as a CSV file. */
final class Convergence {
  private static final List<String> HEADER =
      List.of(
          "iteration",
          "seconds",
          "objective",
          "upper_bound",
          "upper_bound_kind",
          "mean",
          "standard_error",
          "lp_solves");

  private Convergence() {}

  static void write(Path file, List<Iteration> history) throws IOException {
    Csv.write(
        file,
        csv -> {
          csv.row(HEADER);
          for (Iteration step : history) {
            UpperBound upper = step.upperBound();
            if (upper == null) {
              csv.row(
                  step.number(),
                  step.seconds(),
                  step.lowerBound(),
                  null,
                  null,
                  null,
                  null,
                  step.lpSolves());
            } else {
              csv.row(
                  step.number(),
                  step.seconds(),
                  step.lowerBound(),
                  upper.value(),
                  Json.name(upper.kind()),
                  upper.mean(),
                  upper.standardError(),
                  step.lpSolves());
            }
          }
        });
  }

  static List<Iteration> read(Path file) {
    List<Iteration> history = new ArrayList<>();
    StoredTable.read(
        file,
        HEADER,
        row ->
            history.add(
                new Iteration(
                    Integer.parseInt(row.get(0)),
                    StoredTable.number(row.get(1)),
                    StoredTable.number(row.get(2)),
                    upperBound(row),
                    Long.parseLong(row.get(7)))));
    return history;
  }

  private static @Nullable UpperBound upperBound(List<String> row) {
    return row.get(4).isEmpty()
        ? null
        : new UpperBound(
            StoredTable.constant(UpperBound.Kind.class, row.get(4)),
            StoredTable.number(row.get(3)),
            StoredTable.number(row.get(5)),
            StoredTable.number(row.get(6)));
  }
}
