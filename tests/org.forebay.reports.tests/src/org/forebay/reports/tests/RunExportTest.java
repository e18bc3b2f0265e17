package org.forebay.reports.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.files.Csv;
import org.forebay.reports.export.RunExport;
import org.forebay.reports.export.RunExport.TableFormat;
import org.forebay.solver.Cut;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Python package's tests read the workbook and the Parquet files, with other libraries. */
class RunExportTest {
  @TempDir Path folder;

  /** After stage 1, 100 MW are asked; gas gives 60 at 10, and oil the rest at 70. */
  private RunFolder twoFuels(String solver) throws IOException {
    Path study =
        Examples.tables(
            folder.resolve("study"),
            "study",
            "key,value|name,Fuels|start,2024-01|stages,2|price_basis,stage",
            "hydro",
            "name,area,kind,max_storage,initial_storage|Dam,Grid,energy,200,80",
            "thermal",
            "name,area,cost,max|Gas,Grid,10,60|Oil,Grid,70,",
            "demand",
            "stage,Grid|1,100|2,100",
            "inflows",
            "stage,Dam|1,0|1,30|2,0");
    return Examples.run(
            StudyInput.load(study),
            solver,
            Map.of(solver.equals("sdp") ? "states" : "gap", solver.equals("sdp") ? "21" : "1e-9"),
            folder.resolve(solver))
        .folder();
  }

  private static RunExport.Written export(RunFolder run, TableFormat format, Path out) {
    return new RunExport(run, run.simulation(), null, SolverCatalog.installed(), RunListener.SILENT)
        .write(format, out);
  }

  private static List<List<String>> rows(Path file) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    Csv.read(file, rows::add);
    return rows;
  }

  @Test
  void waterIsWorthTheFuelThatItSaves() throws IOException {
    for (String solver : List.of("sddp", "sdp")) {
      Path out = folder.resolve("tables");
      export(twoFuels(solver), TableFormat.CSV, out);

      List<List<String>> rows = rows(out.resolve("water-values.csv"));
      // Storages of 20, 60 and 160 after stage 1.
      Map.of(3, 70.0, 7, 10.0, 17, 0.0)
          .forEach(
              (row, worth) ->
                  assertEquals(worth, Double.parseDouble(rows.get(row).get(6)), 1e-3, solver));
      assertEquals("2024-01-31", rows.get(1).get(1));
      assertEquals(solver.equals("sddp"), Files.exists(out.resolve("cuts.csv")), solver);
    }
  }

  @Test
  void theCutsInTheRunFolderGiveThePolicysFutureCostWithPastInflows() throws IOException {
    PlottedRun run =
        Examples.run(
            Examples.load("four-plants/with-memory", "stages", "3"),
            "sddp",
            Map.of("iterations", "3", "gap", "0"),
            folder.resolve("run"));
    Policy policy = run.folder().policy(run.catalog());
    List<List<String>> rows = rows(run.folder().path().resolve("policy/cuts.csv"));
    assertEquals("inflow[Barra Bonita].lag2", rows.getFirst().get(12));

    Random random = new Random(5);
    for (Cut cut : policy.cuts(1)) {
      Values storage = cut.trial().storage();
      Values lags =
          Values.from(8, k -> cut.trial().lags().get(k) * (0.9 + random.nextDouble() / 10));
      double highest =
          rows.stream()
              .filter(row -> row.getFirst().equals("2"))
              .mapToDouble(
                  row ->
                      Double.parseDouble(row.get(6))
                          + IntStream.range(0, 12)
                              .mapToDouble(
                                  k ->
                                      Double.parseDouble(row.get(7 + k))
                                          * (k < 4 ? storage.get(k) : lags.get(k - 4)))
                              .sum())
              .max()
              .orElseThrow();
      double own = policy.futureCost(1, new State(storage, lags, 0)).orElseThrow();
      assertEquals(own, highest, 1e-9 * Math.abs(own));
    }
    assertFalse(policy.cuts(1).isEmpty());
  }

  @Test
  void nothingOfTheUsersIsReplacedAndDamageIsNamed() throws IOException {
    RunFolder run = twoFuels("sddp");
    Path mine = Files.writeString(folder.resolve("costs.csv"), "mine");

    assertThrows(BadInputException.class, () -> export(run, TableFormat.CSV, folder));
    assertThrows(BadInputException.class, () -> export(run, TableFormat.XLSX, mine));
    assertThrows(BadInputException.class, () -> export(run, TableFormat.PARQUET, mine));
    assertEquals("mine", Files.readString(mine));

    Path workbook = folder.resolve("results.xlsx");
    export(run, TableFormat.XLSX, workbook);
    long size = Files.size(workbook);
    Path trajectories = run.simulation().trajectories();
    Files.writeString(trajectories, Files.readString(trajectories) + "3,0.5,1\n");
    String message =
        assertThrows(BadInputException.class, () -> export(run, TableFormat.XLSX, workbook))
            .getMessage();
    assertTrue(message.contains("trajectories.csv: row "), message);
    assertEquals(size, Files.size(workbook));
  }
}
