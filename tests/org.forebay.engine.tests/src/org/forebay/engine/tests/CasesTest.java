package org.forebay.engine.tests;

import static org.forebay.engine.tests.Called.forebay;
import static org.forebay.engine.tests.Fixtures.CATALOG;
import static org.forebay.engine.tests.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.forebay.engine.cases.CaseBatch;
import org.forebay.engine.cases.CaseResults;
import org.forebay.engine.compare.Comparer;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.compare.Costing;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.StudyInput;
import org.forebay.io.tables.CaseTable;
import org.forebay.io.tables.StudyFiles;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasesTest {
  private static final double OPTIMUM = 25000.0 / 3;

  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void write() throws IOException {
    study = write("study");
  }

  /** The first steps, with two dearer plants that never run. */
  private Path write(String name, String... tables) throws IOException {
    Path made =
        Fixtures.tables(
            Fixtures.firstSteps(folder.resolve(name)),
            "hydro",
            "name,kind,max_storage,initial_storage|Lake,energy,200,200",
            "inflows",
            "stage,Lake|1,0|1,50|1,100|2,0|2,50|2,100|3,0|3,50|3,100",
            "thermal",
            "name,cost,tags|Gas,50,gas|Peaker,400,gas south|Oil,900,",
            "schedule",
            "stage,name,field,value|2,Gas,cost,100|3,Gas,cost,150");
    return Fixtures.tables(made, tables);
  }

  private Path table(String rows) throws IOException {
    return Files.writeString(folder.resolve("cases.csv"), rows.replace('|', '\n'));
  }

  private static List<JsonObject> cases(Called call) {
    return call.json().getAsJsonArray("cases").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          gas.cost;       *1.2;  thermal; name,cost|Gas,60|Peaker,480|Oil,900;   2,Gas,cost,120|3,Gas,cost,180
          Gas.cost;       +10;   thermal; name,cost|Gas,60|Peaker,400|Oil,900;   2,Gas,cost,110|3,Gas,cost,160
          Gas.Cost;       70;    thermal; name,cost|Gas,70|Peaker,400|Oil,900;   1,Gas,cost,70
          gas south.cost; -25%;  thermal; name,cost|Gas,50|Peaker,300|Oil,900;   2,Gas,cost,100|3,Gas,cost,150
          thermal.cost;   /2;    thermal; name,cost|Gas,25|Peaker,200|Oil,450;   2,Gas,cost,50|3,Gas,cost,75
          Grid.demand;    +-50;  demand;  month,Grid|all,100;                    2,Gas,cost,100|3,Gas,cost,150
          Lake.initial_storage; *0.5; hydro; name,kind,max_storage,initial_storage|Lake,energy,200,100; 2,Gas,cost,100|3,Gas,cost,150
          hydro.inflow;   *0.5;  inflows; month,Lake|all,0|all,25|all,50;        2,Gas,cost,100|3,Gas,cost,150
          """)
  void aSettingGivesTheStudyThatEditingTheTablesWould(
      String key, String value, String table, String rows, String schedule) throws IOException {
    Path edited = write("edited", table, rows, "schedule", "stage,name,field,value|" + schedule);
    assertEquals(StudyInput.load(edited).hash(), StudyInput.load(study, Map.of(key, value)).hash());
  }

  @Test
  void aChangeReachesDrawnValuesAndPiecewiseCosts() throws IOException {
    String thermal = "name,cost,curve_outputs,curve_costs,tags|Gas,%s,,,gas|Peaker,,0 10 20,%s,gas";
    Fixtures.tables(
        study,
        "thermal",
        thermal.formatted(50, "0 1000 3000"),
        "outcomes",
        "month,Gas.cost|all,40|all,60");
    Path edited =
        write(
            "edited",
            "thermal",
            thermal.formatted(55, "0 1050 3100"),
            "outcomes",
            "month,Gas.cost|all,45|all,65",
            "schedule",
            "stage,name,field,value|2,Gas,cost,105|3,Gas,cost,155");
    assertEquals(
        StudyInput.load(edited).hash(), StudyInput.load(study, Map.of("gas.cost", "+5")).hash());
  }

  @Test
  void aDoubtfulSettingIsRefusedOrWarnedOf() {
    assertRefused("did you mean \"gas\"", () -> StudyInput.load(study, Map.of("gaz.cost", "1")));
    assertRefused(
        "both an element and a group", () -> StudyInput.load(study, Map.of("GAS.cost", "1")));
    assertRefused("is no amount", () -> StudyInput.load(study, Map.of("Oil.cost", "20%")));
    assertRefused("--set Oil.max=-1", () -> StudyInput.load(study, Map.of("Oil.max", "-1")));
    Map.of(
            "Oil.max=*2",
            "no effect on Oil",
            "Gas.cost=70",
            "replaces the scheduled",
            "Gas.cost=-10",
            "to subtract")
        .forEach(
            (setting, words) ->
                assertTrue(
                    StudyInput.load(study, Fixtures.pairs(setting))
                        .notes()
                        .toString()
                        .contains(words),
                    setting));
  }

  @Test
  void aFailedCaseLosesNoOtherAndTheBatchResumes() throws IOException {
    Path out = folder.resolve("out");
    Path table = table("case;gas.cost;Lake.initial_storage|Gás +25%;*1,250;|Bad;dear;|Low;;50");
    Called first =
        forebay("cases", study, table, "--gap", 1e-9, "--threads", 1, "--out", out, "--json");
    assertEquals(1, first.status(), first.err());
    List<JsonObject> cases = cases(first);
    assertEquals(1.25 * OPTIMUM, cases.get(0).get("objective").getAsDouble(), 1e-5);
    JsonObject less = cases.get(0).getAsJsonObject("versus_base");
    assertEquals(0.25 * OPTIMUM, less.getAsJsonObject("costs").get("fuel").getAsDouble(), 1e-5);
    assertEquals("failed", cases.get(1).get("status").getAsString());
    assertTrue(
        first.err().contains("row 3, column B (gas.cost): \"dear\" is not a number"), first.err());
    double low =
        WholeTree.solve(StudyInput.load(study, Map.of("Lake.initial_storage", "50")).problem());
    assertEquals(low, cases.get(2).get("mean_cost").getAsDouble(), 1e-5);
    RunFolder run = RunFolder.open(Path.of(cases.get(0).get("run").getAsString()));
    assertEquals("Gas-plus-25-sddp-2", run.name());
    assertFalse(run.inputsChanged());

    table("case;gas.cost;Lake.initial_storage|Gás +25%;*1,250;|Bad;*2;|Low;;60");
    Called again =
        forebay("cases", study, table, "--gap", 1e-9, "--threads", 1, "--out", out, "--json");
    assertEquals(0, again.status(), again.err());
    assertEquals(
        List.of(true, false, false),
        cases(again).stream().map(each -> each.get("reused").getAsBoolean()).toList());
    assertEquals(2 * OPTIMUM, cases(again).get(1).get("objective").getAsDouble(), 1e-5);
    assertEquals(2, forebay("cases", study, table("case,gaz.cost|A,1"), "--out", out).status());
    assertEquals(2, forebay("cases", study, table("case,gas.cost|A,1"), "--out", study).status());
  }

  private CaseResults batch(RunListener listener) throws IOException {
    var plan =
        new CaseBatch.Plan(
            study,
            Map.of("gas.cost", "*2"),
            CaseTable.read(table("case,gas.cost|Now,|Dear,*1.5"), StudyFiles.load(study)),
            null,
            input -> Fixtures.request(input, "sddp", "gap=1e-9", null).withScenarios(20),
            false);
    return new CaseBatch(CATALOG, plan, listener).run(sofar -> {});
  }

  @Test
  void aStoppedBatchGoesOnAndItsCasesShareTheirScenarios() throws IOException {
    assertEquals(
        List.of(CaseResults.Status.CANCELLED, CaseResults.Status.NOT_RUN),
        batch(Fixtures.cancellingAfter(1)).cases().stream()
            .map(CaseResults.Entry::status)
            .toList());
    CaseResults results = batch(RunListener.SILENT);
    assertEquals(2, RunFolder.runsOf(study).size());
    CaseResults.Entry dear = results.cases().get(1);
    assertEquals(3 * OPTIMUM, dear.objective(), 1e-5);
    // Every scenario costs half as much again, so the paired difference is half the base's cost.
    assertEquals(Costing.Pairing.PAIRED, dear.versusBase().pairing());
    assertEquals(results.base().meanCost() / 2, dear.versusBase().mean(), 1e-5);
    assertEquals(
        results.base().simulation().standardError() / 2, dear.versusBase().standardError(), 1e-5);
  }

  @Test
  void comparedRunsWithOtherPricesEachHaveTheirOwnCost() {
    Comparer comparer = new Comparer(CATALOG, 1, RunListener.SILENT);
    for (String factor : List.of("*2", "*0.5")) {
      comparer.run(
          Fixtures.request(
              StudyInput.load(study, Map.of("Gas.cost", factor)), "sddp", "gap=1e-9", null));
    }
    Comparison comparison = comparer.compare();
    assertEquals(2 * OPTIMUM, comparison.entries().get(0).simulation().meanCost(), 1e-5);
    assertEquals(OPTIMUM / 2, comparison.entries().get(1).simulation().meanCost(), 1e-5);
    assertEquals(1.5 * OPTIMUM, comparison.entries().get(0).versusBest().mean(), 1e-5);
    String changes = comparison.differingInputs().getFirst().changes().toString();
    assertTrue(changes.contains("Gas") && changes.contains("100 -> 25"), changes);
  }
}
