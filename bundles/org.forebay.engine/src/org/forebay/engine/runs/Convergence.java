package org.forebay.engine.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.Json;
import org.forebay.engine.StoredTable;
import org.forebay.files.Csv;
import org.forebay.files.HeldFiles;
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

  /** Stands in for the usual file while a spreadsheet holds that. */
  static final String SPARE = "convergence-latest.csv";

  /** Puts the newest iterations at a path. */
  interface Placing {
    void at(Path file) throws IOException;
  }

  private Convergence() {}

  /** The file of a run folder that has the newest iterations; it may not exist. */
  static Path latest(Path folder) {
    return folder.resolve(Files.exists(folder.resolve(SPARE)) ? SPARE : RunFolder.CONVERGENCE);
  }

  /** Replaces a run folder's file, or if that is held, the spare one. */
  static void place(Path folder, Placing placing) throws IOException {
    Path spare = folder.resolve(SPARE);
    try {
      HeldFiles.delete(spare);
      placing.at(folder.resolve(RunFolder.CONVERGENCE));
    } catch (IOException e) {
      if (!HeldFiles.mayBeHeld(e)) {
        throw e;
      }
      placing.at(spare);
    }
  }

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
