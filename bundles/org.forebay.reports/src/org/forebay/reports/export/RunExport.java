package org.forebay.reports.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.tables.CutTables;
import org.forebay.engine.tables.TidyTable;
import org.forebay.files.BadInputException;
import org.forebay.solver.Policy;

/**
 * Writes all of a run's tables in one format.
 *
 * @param simulation whose results to take; it need not exist
 * @param stage the only stage, from 1, whose cuts and water values to take; null for all
 */
public record RunExport(
    RunFolder run,
    SimulationFolder simulation,
    @Nullable Integer stage,
    SolverCatalog catalog,
    RunListener listener) {
  private static final List<String> OF_SIMULATION =
      List.of(
          "statistics",
          "violations",
          "scenarios",
          "trajectories",
          "block-statistics",
          "block-trajectories");

  /** A workbook is one file; the others are a folder with a file for each table. */
  public enum TableFormat {
    XLSX,
    PARQUET,
    CSV;

    /** Its name in commands, which is also its files' ending. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What was written.
   *
   * @param file the workbook or the folder
   * @param notes sentences on what was left out, and how to read the rest
   */
  public record Written(Path file, TableFormat format, List<String> tables, List<String> notes) {}

  /** Writes each file atomically. Throws a CancellationException once told to stop. */
  public Written write(TableFormat format, Path out) {
    if (format == TableFormat.XLSX) {
      requireWorkbook(out);
    }
    List<String> notes = new ArrayList<>();
    List<TidyTable> tables = tables(notes);
    try {
      if (format == TableFormat.XLSX) {
        tables = fitting(tables, notes);
        ResultsWorkbook.write(watched(tables), out);
      } else {
        String ending = "." + format.id();
        ExportFolder.prepare(out, tables.stream().map(t -> t.name() + ending).toList(), ending);
        for (TidyTable table : watched(tables)) {
          if (format == TableFormat.CSV) {
            table.writeCsv(out.resolve(table.name() + ending));
          } else {
            ParquetTable.write(table, out.resolve(table.name() + ending));
          }
        }
      }
    } catch (IOException e) {
      throw BadInputException.cannotWrite(out, e);
    }
    return new Written(out, format, tables.stream().map(TidyTable::name).toList(), notes);
  }

  private void requireWorkbook(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new BadInputException(file, "does not end in .xlsx. Name a file such as results.xlsx");
    }
    try {
      if (Files.exists(file) && Files.isSameFile(file, run.source().orElse(run.path()))) {
        throw new BadInputException(file, "is the run's study: name another file");
      }
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
  }

  private List<TidyTable> tables(List<String> notes) {
    List<TidyTable> tables = new ArrayList<>(BriefTables.of(run, simulation));
    if (!simulation.exists()) {
      notes.add("The policy was not simulated, so there are no statistics.");
    }
    for (String name : simulation.exists() ? OF_SIMULATION : List.<String>of()) {
      Path file = simulation.path().resolve(name + ".csv");
      if (Files.exists(file) || name.equals(OF_SIMULATION.getFirst())) {
        tables.add(StoredCsv.of(name, file));
      }
    }
    addPolicy(tables, notes);
    Path convergence = run.path().resolve("convergence.csv");
    if (Files.exists(convergence)) {
      tables.add(StoredCsv.of("convergence", convergence));
    }
    return tables;
  }

  private void addPolicy(List<TidyTable> tables, List<String> notes) {
    int stages = run.model().stages();
    Integer one = stage;
    if (one != null && (one < 1 || one > stages)) {
      throw new BadInputException("--stage", "", "must be from 1 to " + stages + ", not " + one);
    }
    if (run.hasPolicy() && catalog.find(run.record().solver()).isEmpty()) {
      notes.add(
          "There are no cuts or water values: the solver "
              + run.record().solver()
              + " is not installed.");
    } else if (run.hasPolicy()) {
      Policy policy = run.policy(catalog);
      CutTables future =
          new CutTables(run.model(), policy, one == null ? 0 : one - 1, one == null ? stages : one);
      if (future.hasWaterValues()) {
        tables.add(future.waterValues());
      }
      if (future.hasCuts()) {
        tables.add(future.cuts());
        if (!run.summary().orElseThrow().objectiveIsLowerBound()) {
          notes.add("The cuts estimate the future cost; they are no proven lower bound on it.");
        }
      }
    }
    for (Path file : run.policyTables()) {
      String name = file.getFileName().toString().replaceFirst("\\.csv$", "");
      if (!name.matches("(cuts|water-values)(-stage-1)?")) {
        tables.add(StoredCsv.ofSolver("policy-" + name, file));
      }
    }
  }

  private static List<TidyTable> fitting(List<TidyTable> tables, List<String> notes)
      throws IOException {
    List<TidyTable> kept = new ArrayList<>();
    for (TidyTable table : tables) {
      if (ResultsWorkbook.holds(table)) {
        kept.add(table);
      } else {
        notes.add(
            "The table "
                + table.name()
                + " is too large for a sheet. Export it as Parquet or CSV.");
      }
    }
    // Whoever is handed the workbook must learn what it lacks.
    TidyTable summary = kept.getFirst();
    kept.set(
        0,
        new TidyTable(
            summary.name(),
            summary.columns(),
            sink -> {
              summary.rows().into(sink);
              for (String note : notes) {
                sink.row(List.of("note", Double.NaN, note));
              }
            }));
    return kept;
  }

  private List<TidyTable> watched(List<TidyTable> tables) {
    List<TidyTable> watched = new ArrayList<>();
    for (TidyTable table : tables) {
      double done = (double) watched.size() / tables.size();
      watched.add(
          new TidyTable(
              table.name(),
              table.columns(),
              sink -> {
                listener.progress("Writing " + table.name(), done);
                table
                    .rows()
                    .into(
                        cells -> {
                          if (listener.cancelled()) {
                            throw new CancellationException("The export was stopped");
                          }
                          sink.row(cells);
                        });
              }));
    }
    return watched;
  }
}
