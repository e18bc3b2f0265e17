package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.StageResult;
import org.forebay.solver.Iteration;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.Output;

/** What the engine's tests share. */
final class Fixtures {
  static final Path ROOT = Path.of(System.getProperty("forebay.root")).toAbsolutePath().normalize();
  static final SolverCatalog CATALOG = SolverCatalog.installed();

  private Fixtures() {}

  static Path example(String name) {
    return ROOT.resolve("examples/dissertation").resolve(name + ".study");
  }

  static Path sharedCases() {
    Path cases = ROOT.resolveSibling("shared").resolve("cases");
    assumeTrue(Files.isDirectory(cases), "../shared/cases is absent");
    return cases;
  }

  /** "a=1 b=2" as a map. */
  static Map<String, String> pairs(String text) {
    return Stream.of(text.split(" "))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("="))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  static RunRequest request(StudyInput input, String solver, String options, Path out) {
    return RunRequest.of(input)
        .withSolver(solver)
        .withOptions(pairs(options))
        .withThreads(1)
        .withOut(out);
  }

  static RunFolder run(RunRequest request) {
    return new Runner(CATALOG).run(request, RunListener.SILENT);
  }

  static RunFolder run(Problem problem, String solver, String options, Path out) {
    return run(request(StudyInput.of(problem), solver, options, out).withScenarios(20));
  }

  static RunSummary summary(RunFolder run) {
    return run.summary().orElseThrow();
  }

  static ModelPolicy solve(Problem problem, String solver, String options) {
    return solve(CATALOG, problem, solver, options);
  }

  static ModelPolicy solve(SolverCatalog catalog, Problem problem, String solver, String options) {
    try {
      return (ModelPolicy)
          catalog
              .solver(solver)
              .solve(
                  problem,
                  catalog.descriptor(solver).resolve(pairs(options)),
                  new SolveContext() {})
              .policy();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A quantity of the element with an index. */
  static double output(SystemModel model, StageResult result, String quantity, int element) {
    List<Output> outputs =
        model.stage(0, model.process().outcomes(0, 0).getFirst().noise()).outputs();
    return IntStream.range(0, outputs.size())
        .filter(k -> outputs.get(k).name().quantity().equals(quantity))
        .filter(k -> outputs.get(k).name().block().isEmpty())
        .mapToDouble(result.outputs()::get)
        .toArray()[element];
  }

  static RunListener cancellingAfter(int iterations) {
    return new RunListener() {
      private volatile boolean reached;

      @Override
      public void iteration(Iteration iteration) {
        reached = iteration.number() >= iterations;
      }

      @Override
      public boolean cancelled() {
        return reached;
      }
    };
  }

  static void assertSameBits(RunFolder expected, RunFolder actual) throws IOException {
    assertEquals(
        expected.convergence().stream().map(Iteration::lowerBound).toList(),
        actual.convergence().stream().map(Iteration::lowerBound).toList());
    assertEquals(summary(expected).status(), summary(actual).status());
    assertEquals(summary(expected).upperBound(), summary(actual).upperBound());
    for (String file :
        List.of("policy.bin", "simulation/statistics.csv", "simulation/summary.json")) {
      assertEquals(
          -1, Files.mismatch(expected.path().resolve(file), actual.path().resolve(file)), file);
    }
  }

  static void assertRefused(String words, Runnable action) {
    String message = assertThrows(BadInputException.class, action::run).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** A tables folder, from each table's name followed by its rows with "|" between them. */
  static Path tables(Path folder, String... namesAndRows) throws IOException {
    Files.createDirectories(folder);
    for (int k = 0; k < namesAndRows.length; k += 2) {
      Files.writeString(
          folder.resolve(namesAndRows[k] + ".csv"), namesAndRows[k + 1].replace('|', '\n') + "\n");
    }
    return folder;
  }

  /** The first example of SDDP.jl's tutorial, whose optimum is 8333.33. */
  static Path firstSteps(Path folder) throws IOException {
    return tables(
        folder,
        "study",
        "key,value|name,First steps|start,2024-01|stages,3|price_basis,stage",
        "hydro",
        "name,area,kind,max_storage,initial_storage|<b>=1+1,Grid,energy,200,200",
        "thermal",
        "name,area,cost|=Fuel,Grid,50",
        "schedule",
        "stage,name,field,value|2,=Fuel,cost,100|3,=Fuel,cost,150",
        "demand",
        "stage,Grid|1,150|2,150|3,150",
        "inflows",
        "stage,<b>=1+1|1,0|1,50|1,100|2,0|2,50|2,100|3,0|3,50|3,100");
  }
}
