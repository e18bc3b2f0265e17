package org.forebay.reports.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;

/** Short runs of the example studies. */
final class Examples {
  static final Path FOLDER = Path.of(System.getProperty("forebay.examples"));

  private Examples() {}

  static StudyInput load(String study, String... keyAndValue) {
    return StudyInput.load(
        FOLDER.resolve(study + ".study"),
        keyAndValue.length == 0 ? Map.of() : Map.of(keyAndValue[0], keyAndValue[1]));
  }

  /** A tables folder, from each table's name followed by its rows with "|" between them. */
  static Path tables(Path folder, String... namesAndRows) throws IOException {
    Files.createDirectories(folder);
    for (int k = 0; k < namesAndRows.length; k += 2) {
      Files.write(
          folder.resolve(namesAndRows[k] + ".csv"), List.of(namesAndRows[k + 1].split("\\|")));
    }
    return folder;
  }

  static PlottedRun run(StudyInput input, String solver, Map<String, String> options, Path out) {
    SolverCatalog catalog = SolverCatalog.installed();
    RunRequest request =
        RunRequest.of(input)
            .withSolver(solver)
            .withOptions(options)
            .withThreads(1)
            .withScenarios(40)
            .withOut(out);
    return PlottedRun.of(new Runner(catalog).run(request, RunListener.SILENT), catalog);
  }
}
