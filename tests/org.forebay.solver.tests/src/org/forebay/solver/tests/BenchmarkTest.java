package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.forebay.cli.Cli;
import org.forebay.cli.CommandEntry;
import org.forebay.cli.benchmark.BenchmarkCommand;
import org.forebay.cli.benchmark.Soak;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.sdp.SdpSolver;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;

/** The benchmark command's counts and checks; never its timings. */
class BenchmarkTest {
  private static final String TINY =
      " --plants 2 --stages 3 --outcomes 2 --iterations 2 --repeats 1";

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String arguments) {
    out.getBuffer().setLength(0);
    return new Cli(List.of(new CommandEntry("benchmark", "Measure.", BenchmarkCommand::new)))
        .execute(("benchmark " + arguments).split(" "), new PrintWriter(out), new PrintWriter(err));
  }

  private JsonObject json(String arguments) {
    assertEquals(0, run(arguments + " --json"), err.toString());
    return JsonParser.parseString(out.toString()).getAsJsonObject();
  }

  private static double number(JsonArray rows, int row, String field) {
    return rows.get(row).getAsJsonObject().get(field).getAsDouble();
  }

  @Test
  void bothEnginesTrainTheSameProblem() {
    JsonArray trials = json("kernel" + TINY + " --iterations 15").getAsJsonArray("trials");
    double objective = number(trials, 0, "objective");
    assertEquals(objective, number(trials, 1, "objective"), 1e-6 * Math.abs(objective));
  }

  @Test
  void threadsAreReportedIdentical() {
    assertTrue(json("threads" + TINY).getAsJsonObject("findings").get("identical").getAsBoolean());
  }

  @Test
  void scalingEnlargesOneThingAtATime() {
    JsonArray trials = json("scaling" + TINY + " --iterations 30").getAsJsonArray("trials");
    for (int row = 1; row < 4; row++) {
      assertTrue(number(trials, row, "lp_solves") > 3 * number(trials, 0, "lp_solves"));
      assertTrue(number(trials, row, "peak_heap_mb") > 0);
      assertEquals(row == 3 ? 300 : 30, number(trials, row, "iterations"));
    }
  }

  @Test
  void thePlainLoopConfirmsSdp() {
    for (String features : List.of("quadratic", "quadratic,decision_hazard")) {
      JsonObject findings =
          json("sdp --stages 6 --outcomes 3 --seed 2 --repeats 1 --feature " + features)
              .getAsJsonObject("findings");
      double loopError = findings.get("loop_error").getAsDouble();
      assertTrue(
          Math.abs(findings.get("sdp_error").getAsDouble()) <= loopError && loopError < 1e-3,
          findings.toString());
    }
  }

  @Test
  void soakCountsItsSystems() {
    JsonObject report = json("soak --systems 3 --solver sddp");
    assertEquals(3, number(report.getAsJsonArray("solvers"), 0, "systems"));
    assertEquals(0, report.getAsJsonArray("faults").size());
  }

  @Test
  void soakCatchesAWrongBoundAndACrash() {
    assertTrue(
        faults(
                problem ->
                    WholeTree.solve(problem)
                        + 1e-5 * WholeTree.size(problem, WholeTree.solve(problem)))
            .contains("lower bound of"));
    assertTrue(faults(problem -> problem.hydro().get(99).initialStorage()).contains("crashed"));
    assertEquals("[]", faults(WholeTree::solve));
  }

  private static String faults(ToDoubleFunction<Problem> bound) {
    Solver claiming =
        new Solver() {
          @Override
          public Solution solve(Problem problem, Options options, SolveContext context) {
            Policy policy =
                new SdpSolver()
                    .solve(SystemModel.of(problem), options.with("states", "2"), context)
                    .policy();
            return new Solution(
                Solution.Status.CONVERGED,
                bound.applyAsDouble(problem),
                true,
                null,
                1,
                0,
                policy,
                Map.of(),
                List.of());
          }

          @Override
          public Policy readPolicy(Problem problem, Options options, InputStream in)
              throws IOException {
            return new SdpSolver().readPolicy(problem, options, in);
          }
        };
    SolverCatalog catalog = SolverCatalog.of(SolverCatalog.installed().descriptor("sdp"), claiming);
    return new Soak(catalog, List.of("sdp")).check(4).get(0).faults().toString();
  }

  @Test
  void furtherElementsAreTimedOrRefusedButNeverLeftOut() {
    String study = System.getProperty("forebay.root") + "/tests/highs/studies/wider";
    double whole = WholeTree.optimum(StudyInput.load(Path.of(study)).model()).cost();
    JsonObject report = json("threads " + study + " --iterations 60 --repeats 1");
    assertEquals(
        whole, number(report.getAsJsonArray("trials"), 0, "objective"), 1e-6 * Math.abs(whole));
    assertEquals(2, run("scaling " + study));
  }

  @Test
  void badArgumentsAreUsageErrors() {
    for (String arguments :
        List.of(
            "kernel --plants 0",
            "sdp --plants 2",
            "threads --solver none",
            "soak --systems -1",
            "scaling --set stages=2")) {
      assertEquals(2, run(arguments), arguments);
      assertEquals("", out.toString());
    }
  }
}
