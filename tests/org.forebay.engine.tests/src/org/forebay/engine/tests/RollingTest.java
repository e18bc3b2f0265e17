package org.forebay.engine.tests;

import static org.forebay.engine.tests.Called.forebay;
import static org.forebay.engine.tests.Fixtures.CATALOG;
import static org.forebay.engine.tests.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.runs.WarmStart;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Redating;
import org.forebay.model.Schedules;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.studies.StageLength;
import org.forebay.model.studies.Study;
import org.forebay.solver.Cut;
import org.forebay.solver.Iteration;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RollingTest {
  private static final String KEYS =
      "key,value|name,Plan|price_basis,stage|discount_factor,0.8|stages,%d|start,%s";
  private static final String HYDRO = "name,kind,max_storage,initial_storage|Lake,energy,200,";

  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void write() throws IOException {
    study = write("study");
  }

  /** August to November, with an outage in October and a demand that goes on into December. */
  private Path write(String name, String... tables) throws IOException {
    Fixtures.tables(
        folder.resolve(name),
        "study",
        KEYS.formatted(4, "2024-08"),
        "hydro",
        HYDRO + 150,
        "thermal",
        "name,min,max,cost|Gas,0,100,50|Oil,10,,300",
        "schedule",
        "stage,name,field,value|2024-10,Gas,max,0",
        "demand",
        "stage,Grid|2024-08,120|2024-09,130|2024-10,140|2024-11,150|2024-12,160",
        "inflows",
        "month,Lake|all,10|all,70");
    return Fixtures.tables(folder.resolve(name), tables);
  }

  @Test
  void everyWayOfMovingTheStartLeavesDataOnTheirDates() throws IOException {
    Path typed =
        write(
            "typed",
            "study",
            KEYS.formatted(4, "2024-09"),
            "schedule",
            "stage,name,field,value|2,Gas,max,0",
            "demand",
            "stage,Grid|1,130|2,140|3,150|4,160");
    String hash = StudyInput.load(typed).hash();
    assertEquals(hash, StudyInput.load(study, Map.of("start", "2024-09")).hash());
    StudyInput edited = StudyInput.load(write("edited", "study", KEYS.formatted(4, "2024-09")));
    assertEquals(hash, edited.hash());
    assertTrue(edited.notes().toString().contains("dated before the start"));
    for (String name : List.of("new", "new.study", "new.xlsx")) {
      Called roll = forebay("roll", study, "--to", "2024-09", "-o", folder.resolve(name), "--json");
      assertEquals(0, roll.json().getAsJsonArray("run_out").size(), roll.out());
      assertEquals(hash, StudyInput.load(folder.resolve(name)).hash());
    }
    assertTrue(Files.readString(folder.resolve("new/schedule.csv")).contains("2024-10"));
    assertEquals(
        2, forebay("roll", study, "--to", "2024-09", "-o", folder.resolve("new")).status());
    assertEquals(
        2, forebay("roll", study, "--to", "2024-07", "-o", folder.resolve("back")).status());
  }

  @Test
  void whatRunsOutIsNamedAndTakenFromAYearBefore() throws IOException {
    StringBuilder demand = new StringBuilder("stage,Grid");
    StringBuilder inflows = new StringBuilder("stage,Lake");
    for (int stage = 1; stage <= 14; stage++) {
      demand.append("|" + stage + "," + (100 + stage));
      inflows.append("|" + stage + ",0|" + stage + "," + stage);
    }
    Fixtures.tables(
        study,
        "study",
        KEYS.formatted(14, "2024-08"),
        "demand",
        demand.toString(),
        "inflows",
        inflows.toString());
    Path rolled = folder.resolve("new.study");
    Called roll = forebay("roll", study, "--to", "2024-10", "-o", rolled);
    assertTrue(
        roll.out().contains("run out from 2025-10") && roll.out().contains("Grid, Demand"),
        roll.out());
    var problem = StudyInput.load(rolled).problem();
    assertEquals(114, problem.stage(11).blocks().getFirst().demandMw().get(0));
    assertEquals(103, problem.stage(12).blocks().getFirst().demandMw().get(0));
    assertEquals(4, problem.inflows().outcomes(13, 0).getLast().noise().get(0));
    assertEquals(
        100, problem.stage(12).thermal().getFirst().maxMw(), "an outage does not come again");
  }

  @Test
  void aValueStaysOnItsDayInAnyCalendar() {
    Random random = new Random(7);
    for (int trial = 0; trial < 60; trial++) {
      Study moved = StudyFiles.load(study);
      moved.setStageLength(StageLength.VALUES.get(trial % 3));
      moved.setStages(20);
      moved.setCalendarDays(
          Numbers.of(random.ints(random.nextInt(4), 1, 40).asDoubleStream().toArray()));
      ThermalPlant gas = moved.getSystem().getThermalPlants().getFirst();
      Schedules.ensure(gas, "max").setByStage(Numbers.of(random.doubles(20).toArray()));
      Numbers old = Schedules.ensure(gas, "max").getByStage();
      Horizon before = Horizon.of(moved);
      int passed = 1 + random.nextInt(10);
      Redating.move(moved, before.start(1 + passed));
      Horizon after = Horizon.of(moved);
      for (int stage = 1; stage <= 20 - passed; stage++) {
        assertEquals(before.start(stage + passed), after.start(stage));
        assertEquals(old.get(stage + passed - 1), Schedules.at(gas, "max", after.when(stage)));
      }
    }
  }

  @Test
  void observationsRenewStoragesPastInflowsAndTheHistory() throws IOException {
    Path par = Fixtures.ROOT.resolve("examples/four-plants/with-memory.study");
    LocalDate start = LocalDate.of(2003, 5, 1);
    int months = 12 * (2003 - 1944) + 4;
    Path seen =
        Files.writeString(
            folder.resolve("seen.csv"),
            "Plant;Storage;inflow;%s\nfurnas;50%%;700,5;900\nCaconde;300;;\n".formatted(start));
    Path rolled = folder.resolve("new.study");
    Called roll =
        forebay("roll", par, "--to", start.plusMonths(2), "--observed", seen, "-o", rolled);
    assertTrue(
        roll.out().contains("were not observed") && roll.out().contains("means stand in"),
        roll.out() + roll.err());
    Study after = StudyFiles.load(rolled);
    var furnas = after.getPlants().getLast();
    assertEquals((furnas.getPlant().getMinStorage() + 22950) / 2, furnas.getInitialStorage(), 1e-9);
    assertEquals(300, after.getPlants().get(2).getInitialStorage());
    Numbers history = after.getHistory().getPlants().getLast().getValues();
    assertEquals(List.of(900.0, 700.5), history.stream().skip(months).limit(2).boxed().toList());
    Numbers past = ((ParInflows) after.getInflows()).getPlants().getLast().getPastInflows();
    assertEquals(700.5, past.get(0));
    for (int age = 0; age < past.size(); age++) {
      assertEquals(history.get(months + 1 - age), past.get(age));
    }
  }

  /** Cheaper fuel or a terminal value make the old cuts too high, so that using them would show. */
  @ParameterizedTest
  @CsvSource({
    "'', '', true",
    "cvar_weight=0.5 cvar_tail=0.5, '', true",
    "'', Lake.terminal_b=-400, true",
    "'', stages=3, true",
    "'', Gas.cost=*0.1, false",
    "'', stages=2, false",
    "Lake.refill_penalty=500, '', false"
  })
  void oldCutsNeverLiftABoundAboveTheOptimum(String both, String later, boolean hold) {
    RunFolder old =
        Fixtures.run(
            Fixtures.request(StudyInput.load(study, Fixtures.pairs(both)), "sddp", "gap=1e-9", null)
                .withScenarios(0));
    StudyInput next = StudyInput.load(study, Fixtures.pairs(both + " start=2024-09 " + later));
    WarmStart start = WarmStart.of(old, CATALOG, next.model());
    assertEquals(hold, !start.cuts().isEmpty(), start.note());
    assertFalse(start.cuts().isEmpty() && start.steering().isEmpty());
    RunFolder warm =
        Fixtures.run(
            Fixtures.request(next, "sddp", "gap=1e-9", null)
                .withScenarios(0)
                .withWarmStart(old.path()));
    double optimum = WholeTree.solve(next.problem());
    assertEquals(optimum, summary(warm).objective(), 1e-5);
    for (Iteration iteration : warm.convergence()) {
      assertTrue(iteration.lowerBound() <= optimum + 1e-5, start.note());
    }
    assertTrue(new Runner(CATALOG).rerun(warm, null, 1, RunListener.SILENT).identical());
  }

  @Test
  void anOldCutIsRaisedByTheLeastCostOfTheAddedStage() {
    RunFolder old =
        Fixtures.run(
            Fixtures.request(StudyInput.load(study), "sddp", "gap=1e-9", null).withScenarios(0));
    Cut cut =
        WarmStart.of(old, CATALOG, StudyInput.load(study, Map.of("start", "2024-09")).model())
            .cuts()
            .getFirst();
    // Oil must run at 10 MW in December, two stages after the October that this cut begins with.
    assertEquals(
        old.policy(CATALOG).cuts(1).getFirst().intercept() + 0.8 * 0.8 * 3000,
        cut.intercept(),
        1e-6);
  }
}
