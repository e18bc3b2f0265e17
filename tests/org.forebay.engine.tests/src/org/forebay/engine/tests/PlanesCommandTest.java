package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.forebay.cli.Application;
import org.forebay.cli.Cli;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Quantity;
import org.forebay.formulation.SystemModel;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.programs.Physics;
import org.forebay.programs.StageResult;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanesCommandTest {

  private static final Path FURNAS = Fixtures.ROOT.resolve("examples/furnas-head.study");
  private static final String HEAD =
      "name,max_storage,initial_storage,max_turbined,specific_productivity,forebay,tailrace";

  @TempDir Path folder;
  private String out;
  private String err;

  private int forebay(Object... words) {
    StringWriter printed = new StringWriter();
    StringWriter errors = new StringWriter();
    int code =
        new Cli(Application.commands())
            .execute(
                Stream.of(words).map(Object::toString).toArray(String[]::new),
                new PrintWriter(printed),
                new PrintWriter(errors));
    out = printed.toString();
    err = errors.toString();
    return code;
  }

  private Path converted(Path study) {
    Path target = folder.resolve("planes.study");
    assertEquals(0, forebay("planes", study, "-o", target, "--json"), err);
    return target;
  }

  private Path study(String... tables) throws IOException {
    Path study =
        Fixtures.tables(
            folder.resolve("study"),
            "study",
            "key,value|start,2027-01|price_basis,stage|stages,3",
            "demand",
            "stage,Grid|all,500",
            "thermal",
            "name,cost|Gas,10",
            "hydro",
            HEAD + "|Dam,500,500,200,0.01,100 0.04,0 0.01",
            "inflows",
            "stage,Dam|all,100");
    return Fixtures.tables(study, tables);
  }

  private RunFolder run(Path study, String solver, String options) {
    return Fixtures.run(
        Fixtures.request(StudyInput.load(study), solver, options, folder.resolve(solver))
            .withScenarios(20));
  }

  private static double output(SystemModel model, StageResult result, String quantity) {
    return Fixtures.output(model, result, quantity, 0);
  }

  /** The water of a policy, with the cost of the power that it truly gives. */
  private static double trueCost(Problem truth, SystemModel model, ModelPolicy policy, int paths) {
    SplittableRandom random = new SplittableRandom(1);
    ModelPolicy.Planner planner = policy.newPlanner();
    Physics physics = new Physics(model);
    double cost = 0;
    for (int path = 0; path < paths; path++) {
      State state = truth.initialState();
      for (int step = 0; step < truth.stages().size(); step++) {
        Values inflow =
            truth
                .inflows()
                .outcomes(step, 0)
                .get(truth.inflows().sample(step, 0, random.nextDouble()))
                .noise();
        StageResult result =
            physics.step(step, state, inflow, 0, planner.plan(step, state, inflow, 0));
        state = result.end();
        double productivity =
            truth
                .stage(step)
                .hydro()
                .getFirst()
                .production()
                .productivity(state.storage().get(0), output(model, result, "outflow"));
        double thermal = Math.max(0, 1312 - productivity * output(model, result, "turbined"));
        cost += 0.5 * thermal * thermal / paths;
      }
    }
    return cost;
  }

  @Test
  void furnasGetsABoundAndAPolicyNearTheTrueOptimum() throws IOException {
    Problem truth = StudyInput.load(FURNAS).model().problem();
    SystemModel planes = StudyInput.load(converted(FURNAS)).model();
    assertTrue(planes.convex());
    Solution sdp =
        Fixtures.CATALOG
            .solver("sdp")
            .solve(
                truth,
                Fixtures.CATALOG.descriptor("sdp").resolve(Fixtures.pairs("states=201")),
                new SolveContext() {});
    Solution sddp =
        ((ModelSolver) Fixtures.CATALOG.solver("sddp"))
            .solve(
                planes,
                Fixtures.CATALOG.descriptor("sddp").resolve(Fixtures.pairs("iterations=64 gap=0")),
                new SolveContext() {});
    double best = trueCost(truth, StudyInput.load(FURNAS).model(), (ModelPolicy) sdp.policy(), 200);
    double found = trueCost(truth, planes, (ModelPolicy) sddp.policy(), 200);
    // The planes may be 3% of 1,373 MW off, which is a tenth of the thermal output.
    assertEquals(sdp.objective(), sddp.objective(), 0.1 * sdp.objective());
    assertTrue(found > 0.999 * best && found < 1.03 * best, found + " against " + best);
  }

  @Test
  void aRefusalToCertifyLeadsToPlanesWhichCanBeCertified() throws IOException {
    Path study = study("inflows", "stage,Dam|all,20|all,150");
    assertEquals(2, forebay("run", study, "--solver", "sddp", "--certify"));
    assertTrue(err.contains("forebay planes"), err);
    assertEquals(0, forebay("run", study, "--solver", "sddp", "--iterations", "2"), err);
    assertTrue((out + err).contains("forebay planes"), out);
    Path planes = converted(study);
    double optimum = WholeTree.optimum(StudyInput.load(planes).model()).cost();
    RunSummary summary = Fixtures.summary(run(planes, "sddp", "certify=true gap=1e-9"));
    assertTrue(summary.objectiveIsLowerBound());
    assertEquals(optimum, summary.objective(), 1e-6 * optimum);
  }

  @Test
  void aFloodBeyondTheDemandIsSpilledAndBreaksNoPlane() throws IOException {
    Path planes =
        converted(study("demand", "stage,Grid|all,50", "inflows", "stage,Dam|1,3000|2,100|3,100"));
    RunFolder run = run(planes, "ddp", "gap=1e-9");
    assertEquals(0, Fixtures.summary(run).objective(), 1e-6);
    double turbined = first(run, "turbined");
    // No more is turbined than the planes need for 50 MW.
    double allowed =
        StudyFiles.load(planes).getSystem().getPlanes().stream()
            .mapToDouble(
                plane ->
                    plane.getIntercept()
                        + plane.getPerStorage() * (500 + first(run, "storage")) / 2
                        + plane.getPerTurbined() * turbined
                        + plane.getPerSpilled() * first(run, "spilled"))
            .min()
            .orElseThrow();
    assertEquals(50, allowed, 1e-4);
    assertEquals(3000 - turbined, first(run, "spilled"), 1e-4);
  }

  private static double first(RunFolder run, String quantity) {
    return run.statistics()
        .orElseThrow()
        .series(new Quantity(quantity), "Dam")
        .orElseThrow()
        .steps()
        .getFirst()
        .mean();
  }

  @Test
  void rangesAndErrorsCoverEveryStage() throws IOException {
    Path study =
        study(
            "schedule",
            "stage,name,field,value|2,Dam,max_turbined,400|3,Dam,max_turbined,0|3,Dam,loss_m,30");
    Study written = StudyFiles.load(converted(study));
    JsonObject errors =
        JsonParser.parseString(out)
            .getAsJsonObject()
            .getAsJsonArray("plants")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("errors");
    assertEquals(0.01 * (120 - 4 - 10) * 400, errors.get("peak_mw").getAsDouble(), 1e-9);
    assertTrue(errors.get("largest_mw").getAsDouble() > 0.01 * 20 * 400, out);
    assertTrue(out.contains("schedule of loss_m"), out);
    assertEquals(List.of(), Validation.validate(written));
    assertEquals(
        0,
        Fixtures.summary(run(folder.resolve("planes.study"), "ddp", "gap=1e-9"))
            .simulation()
            .penaltyShare(),
        1e-9);
  }

  @Test
  void onlyTheNamedPlantChangesAndOnlyOnRequest() throws IOException {
    Path study =
        study(
            "hydro",
            HEAD + "|Dam,500,500,200,0.01,100,0|Weir,0,0,200,0.01,20,0",
            "inflows",
            "stage,Dam,Weir|all,100,10");
    assertEquals(0, forebay("planes", study), err);
    assertTrue(out.contains("Weir") && out.contains("Nothing was written"), out);
    assertEquals(0, forebay("planes", study, "--plant", "weir", "-o", study), err);
    PowerSystem system = StudyFiles.load(study).getSystem();
    assertNotNull(system.getHydroPlants().getFirst().getHead());
    assertEquals(0.2, system.getPlanes().getFirst().getPerTurbined(), 1e-6);
    assertEquals(2, forebay("planes", study, "--plant", "Weir"));
    assertTrue(err.contains("Weir has no head model"), err);
  }

  @Test
  void aSharedSystemIsLeftAsItWas() throws IOException {
    Path system = FURNAS.resolveSibling("furnas-head.system");
    Path copy = Files.copy(system, folder.resolve(system.getFileName()));
    Path study = Files.copy(FURNAS, folder.resolve("own.study"));
    assertEquals(0, forebay("planes", study, "-o", study), err);
    assertEquals(-1, Files.mismatch(system, copy));
    assertFalse(StudyFiles.load(study).getSystem().getPlanes().isEmpty());
    assertEquals(2, forebay("planes", study));
    assertTrue(err.contains("no plant has a head model"), err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--plant=Dan; schedule; stage,name,field,value; Dam",
        "--most-planes=0; schedule; stage,name,field,value; at least 1",
        "--tolerance=NaN; schedule; stage,name,field,value; from 0 to 100",
        "--json; schedule; stage,name,field,value|2,Dam,max_turbined,inf; need a max_turbined",
        "--json; outcomes; stage,Dam.loss_m|2,1|2,3; outcomes draw its loss_m"
      })
  void whatCannotBeDoneIsRefusedWithItsCause(String flag, String table, String rows, String words)
      throws IOException {
    assertEquals(2, forebay("planes", study(table, rows), flag), out);
    assertTrue(err.contains(words) && !err.contains("Exception"), err);
  }
}
