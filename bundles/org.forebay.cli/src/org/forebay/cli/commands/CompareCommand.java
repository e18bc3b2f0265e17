package org.forebay.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.compare.Comparer;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunPlaces;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.files.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs solvers on studies, or takes finished runs, and compares them. */
public final class CompareCommand extends WorkCommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "One study, for several solvers; or several studies or run folders.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = {"--solver", "--solvers"},
      paramLabel = "ID",
      split = ",",
      description =
          "For one study, the solvers (default: all). For several, one for each in order (default: its own).")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "[N:]KEY=VALUE",
      description = "Override a key or NAME.field of every study, or of the Nth PATH alone.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Mixin SolverFlags flags = new SolverFlags();
  @Mixin ScenarioFlags scenarios = new ScenarioFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "A folder to create for the runs and comparison.json (default: runs go beside their studies).")
  @Nullable
  Path folder;

  @Override
  protected int execute() throws IOException {
    scenarios.check();
    Path place = folder;
    if (place != null) {
      RunPlaces.checkFree(place);
    }
    SolverCatalog catalog = SolverCatalog.installed();
    Comparer comparer = new Comparer(catalog, threads(), briefProgress());
    List<RunRequest> requests = requests(catalog);
    paths.stream().filter(RunFolder::isRun).map(RunFolder::open).forEach(comparer::add);
    for (int k = 0; k < requests.size(); k++) {
      RunRequest request = requests.get(k);
      comparer.run(
          place == null
              ? request
              : request.withOut(place.resolve(request.chosenSolver() + "-" + (k + 1))));
    }
    Long seed = flags.seed;
    Comparison comparison =
        comparer.compare(input -> scenarios.choose(input, (seed == null ? 1 : seed) + 1));
    if (place != null) {
      comparison.write(place.resolve("comparison.json"));
    }
    result(comparison, new ComparisonText(comparison)::print);
    return OK;
  }

  /** Everything is read and checked before anything is run. */
  private List<RunRequest> requests(SolverCatalog catalog) {
    List<StudyInput> studies = studies();
    List<RunRequest> requests = new ArrayList<>();
    if (studies.size() == 1 && (paths.size() == 1 || !solvers.isEmpty())) {
      List<String> ids =
          solvers.isEmpty()
              ? catalog.descriptors().stream().map(SolverDescriptor::id).toList()
              : solvers;
      ids.forEach(id -> requests.add(RunRequest.of(studies.getFirst()).withSolver(id)));
    } else if (solvers.isEmpty()
        || solvers.size() == studies.size()
        || solvers.size() == 1 && !studies.isEmpty()) {
      studies.forEach(
          study ->
              requests.add(
                  RunRequest.of(study)
                      .withSolver(
                          solvers.isEmpty() ? "" : solvers.get(requests.size() % solvers.size()))));
    } else {
      throw new BadInputException(
          "--solver",
          "",
          "names %d solvers for %d studies; give one for each"
              .formatted(solvers.size(), studies.size()));
    }
    for (String option : flags.required().keySet()) {
      if (requests.stream()
          .noneMatch(
              request -> catalog.descriptor(request.chosenSolver()).option(option).isPresent())) {
        throw new BadInputException(
            "None of the solvers to be run has an option \"" + option + "\"");
      }
    }
    return requests.stream()
        .map(request -> withOptions(request, catalog.descriptor(request.chosenSolver())))
        .toList();
  }

  private RunRequest withOptions(RunRequest request, SolverDescriptor solver) {
    RunRequest complete = request.withOptions(solver.declared(flags.optionsOf(solver)));
    complete.resolve(solver);
    return complete;
  }

  private List<StudyInput> studies() {
    Map<String, String> unused = new LinkedHashMap<>(settings);
    List<StudyInput> studies = new ArrayList<>();
    for (int k = 0; k < paths.size(); k++) {
      if (!RunFolder.isRun(paths.get(k))) {
        String prefix = (k + 1) + ":";
        Map<String, String> own = new LinkedHashMap<>();
        settings.forEach(
            (key, value) -> {
              if (key.startsWith(prefix) || !key.matches("\\d+:.*")) {
                own.put(key.replaceFirst("^\\d+:", ""), value);
                unused.remove(key);
              }
            });
        studies.add(StudyInput.load(paths.get(k), own));
      }
    }
    if (!unused.isEmpty()) {
      throw new BadInputException(
          "--set",
          String.join(", ", unused.keySet()),
          "applies to no study; a finished run cannot be changed");
    }
    return studies;
  }
}
