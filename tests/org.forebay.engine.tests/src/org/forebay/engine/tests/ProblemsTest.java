package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.engine.input.History;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each feature of the model, from tables to the problem, against values worked out by hand. */
class ProblemsTest {
  private static final String STUDY = "key,value|start,2024-01|stages,3";
  private static final String HYDRO =
      "name,area,downstream,max_storage,initial_storage,first_inflow|Low,S,,100,50,%s|High,N,Low,200,60,%s";

  @TempDir Path folder;

  private Problem problem(String... changed) throws IOException {
    Fixtures.tables(
        folder,
        "study",
        STUDY,
        "hydro",
        HYDRO.formatted("", ""),
        "demand",
        "stage,N,S|1,10,20|2,10,20|3,10,20",
        "thermal",
        "name,area,cost|T,S,7");
    Fixtures.tables(folder, changed);
    if (Stream.of("inflows", "lognormal", "par").noneMatch(List.of(changed)::contains)) {
      Fixtures.tables(folder, "inflows", "stage,High,Low|1,1,2|2,3,4|3,5,6");
    }
    return StudyInput.load(folder).problem();
  }

  private static String monthly(String row) {
    return IntStream.rangeClosed(1, 12)
        .mapToObj(month -> "|" + row.replace("M", "" + month))
        .collect(Collectors.joining());
  }

  @Test
  void stagesTakeCalendarHoursAndTheMostSpecificSchedule() throws IOException {
    Problem problem =
        problem(
            "schedule",
            "stage,month,name,field,value|,2,T,cost,8|,3,T,cost,9|3,,T,cost,10|2,,High,max_storage,150");
    assertEquals(
        List.of(744.0, 696.0, 744.0), problem.stages().stream().map(Stage::priceFactor).toList());
    assertEquals(
        List.of(7.0, 8.0, 10.0),
        problem.stages().stream()
            .map(stage -> stage.thermal().getFirst().cost().slope(0))
            .toList());
    assertEquals(
        List.of(200.0, 150.0, 200.0),
        problem.stages().stream().map(stage -> stage.hydro().get(1).maxStorage()).toList());
    assertEquals(
        new HydroPlant("High", HydroPlant.Kind.RESERVOIR, 0, 0, 60), problem.hydro().get(1));
    assertEquals(Values.of(4, 3), problem.inflows().outcomes(1, 0).getFirst().noise());
  }

  @Test
  void aPlantThatHasNotEnteredOnlyPassesWaterOn() throws IOException {
    Problem problem =
        problem(
            "hydro",
            "name,area,downstream,max_storage,initial_storage,entry,min_outflow,evaporation,withdrawal,refill_penalty|Low,S,,100,50,,,,,3|High,N,Low,200,60,2024-02,1,0.5,0.25,");
    assertEquals(
        new HydroStage(60, 60, new Production.Constant(0), 0, 0, 0, null, 0, 0, 0.25),
        problem.stage(0).hydro().get(1));
    assertEquals(
        new HydroStage(
            0, 200, new Production.Constant(1), 0, Double.POSITIVE_INFINITY, 1, null, 0, 0.5, 0.25),
        problem.stage(1).hydro().get(1));
    assertEquals(3 * (100 - 40), problem.terminal().value(Values.of(40, 0)));
  }

  @Test
  void headAndPiecewiseCostsKeepTheirShape() throws IOException {
    Problem problem =
        problem(
            "hydro",
                "name,area,max_storage,initial_storage,specific_productivity,forebay,tailrace,loss_percent,terminal_storages,terminal_costs|Low,S,100,50,0.01,100 0.5,10 0.1,2,,|High,N,200,60,,,,,0 100 200,50 10 0",
            "thermal", "name,area,curve_outputs,curve_costs|T,S,0 10 20,0 50 200",
            "terminal_cuts", "intercept,High|5,-1|-40,0");
    assertEquals(
        0.01 * (120 - 13) * 0.98,
        problem.stage(0).hydro().getFirst().production().productivity(40, 30),
        1e-12);
    assertEquals(125, problem.stage(0).thermal().getFirst().cost().value(15));
    assertEquals(30 - 40, problem.terminal().value(Values.of(0, 50)));
  }

  @Test
  void loadBlocksScaleDemandAndLinks() throws IOException {
    Problem problem =
        problem(
            "links",
            "from,to,capacity|N,S,40|S,N,30",
            "blocks",
            "month,name,share" + monthly("M,Peak,0.25|M,Rest,0.75"),
            "block_factors",
            "stage,block,area,link,factor|2,Peak,S,,1.3|2,Rest,S,,0.9|2,Peak,,N -> S,0.5|2,Peak,,S -> N,0");
    assertEquals(
        List.of(
            new LoadBlock("Peak", 0.25, Values.of(10, 26), Values.of(20, 0)),
            new LoadBlock("Rest", 0.75, Values.of(10, 18), Values.of(40, 30))),
        problem.stage(1).blocks());
  }

  @Test
  void aKnownFirstInflowNeedsNoOutcomesAndImpossibleOutcomesAreDropped() throws IOException {
    Inflows inflows =
        problem(
                "hydro",
                HYDRO.formatted(8, 9),
                "inflows",
                "stage,probability,Low,High|2,0.25,1,1|2,0,2,2|2,0.75,3,3|3,1,4,4")
            .inflows();
    assertEquals(List.of(new Outcome(1, Values.of(8, 9), 0)), inflows.outcomes(0, 0));
    assertEquals(
        List.of(0.25, 0.75), inflows.outcomes(1, 0).stream().map(Outcome::probability).toList());
  }

  @Test
  void logNormalBranchesLieAtTheMiddleQuantiles() throws IOException {
    Inflows inflows =
        problem(
                "study",
                STUDY + "|branches,2",
                "lognormal",
                "name,month,mean_ln,sd_ln" + monthly("High,M,M,0.5") + monthly("Low,M,1,0"))
            .inflows();
    double[] high =
        inflows.outcomes(1, 0).stream()
            .mapToDouble(outcome -> outcome.noise().get(1))
            .sorted()
            .toArray();
    assertArrayEquals(
        new double[] {Math.exp(2 - 0.5 * 0.67448975), Math.exp(2 + 0.5 * 0.67448975)}, high, 1e-6);
    assertEquals(Math.E, inflows.outcomes(1, 0).getFirst().noise().get(0), 1e-12);
  }

  private String[] markov(String hydro) {
    return new String[] {
      "study",
      STUDY + "|initial_state,2",
      "hydro",
      hydro,
      "inflows",
      "month,state,Low,High" + monthly("M,1,1,1|M,2,10,10|M,2,20,20"),
      "transitions",
      "month,from,to,probability" + monthly("M,1,1,0.9|M,1,2,0.1|M,2,1,0.4|M,2,2,0.6")
    };
  }

  @Test
  void aMarkovChainStartsFromItsInitialState() throws IOException {
    Inflows inflows = problem(markov(HYDRO.formatted("", ""))).inflows();
    assertEquals(
        List.of(0.4, 0.3, 0.3), inflows.outcomes(0, 0).stream().map(Outcome::probability).toList());
    assertEquals(
        List.of(0.9, 0.05, 0.05),
        inflows.outcomes(1, 0).stream().map(Outcome::probability).toList());
    assertEquals(List.of(0, 1, 1), inflows.outcomes(1, 1).stream().map(Outcome::regime).toList());
  }

  @Test
  void aKnownFirstInflowLeadsToTheNearestState() throws IOException {
    assertEquals(
        0, problem(markov(HYDRO.formatted(2, 3))).inflows().outcomes(0, 0).getFirst().regime());
    assertEquals(
        1, problem(markov(HYDRO.formatted(9, 8))).inflows().outcomes(0, 0).getFirst().regime());
  }

  @Test
  void aKnownFirstInflowFeedsTheAutoregression() throws IOException {
    Problem problem =
        problem(
            "hydro",
            HYDRO.formatted(120, 50),
            "par",
            "name,month,mean,deviation,coefficients"
                + monthly("Low,M,100,10,0.5")
                + monthly("High,M,50,5,"),
            "residuals",
            "month,Low,High" + monthly("M,1,-1"),
            "past_inflows",
            "lag,Low,High|1,500,500");
    List<Outcome> path = Scenarios.tree(SystemModel.of(problem)).all().iterator().next().steps();
    // z is 2, then 0.5 x 2 + 1, then the same again.
    assertEquals(
        List.of(Values.of(120, 50), Values.of(120, 45), Values.of(120, 45)),
        path.stream().map(Outcome::noise).toList());
  }

  @Test
  void theHistoryFollowsTheOrderOfThePlants() throws IOException {
    problem("history", "year,month,High,Low" + monthly("1931,M,M,7"));
    History history = StudyInput.load(folder).resolved().history();
    assertEquals(1931, history.firstYear());
    assertEquals(List.of(7.0, 3.0), history.flows().stream().map(flows -> flows.get(2)).toList());
  }
}
