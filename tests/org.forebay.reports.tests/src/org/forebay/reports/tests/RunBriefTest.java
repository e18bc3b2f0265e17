package org.forebay.reports.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.reports.brief.RunBrief;
import org.forebay.reports.brief.RunBrief.Spending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunBriefTest {
  @TempDir Path folder;

  /**
   * Two stages, the second counting half. In each, 100 MW are asked: gas gives 40 at 10, the market
   * 20 at 30, a dam its inflow of 5 and 35 go short at 100. The dam misses its least outflow by 3.
   */
  private RunFolder shortOfPower(String... moreTables) throws IOException {
    Path study =
        Examples.tables(
            folder.resolve("study"),
            "study",
            "key,value|name,Short|start,2024-01|stages,2|price_basis,stage|discount_factor,0.5",
            "hydro",
            "name,area,kind,max_storage,initial_storage,min_outflow|Dam,Grid,energy,0,0,8|Weir,Grid,energy,0,0,1",
            "thermal",
            "name,area,cost,max|Gas,Grid,10,40",
            "deficit",
            "area,depth,cost|Grid,1,100",
            "demand",
            "stage,Grid|1,100|2,100",
            "inflows",
            "stage,Dam,Weir|1,5,0|2,5,0");
    Examples.tables(study, moreTables);
    return Examples.run(StudyInput.load(study), "ddp", Map.of(), folder.resolve("run")).folder();
  }

  private static Map<String, Double> parts(RunBrief brief) {
    assertEquals(
        brief.totalCost(),
        brief.costs().stream().mapToDouble(Spending::mean).sum(),
        1e-9 * Math.abs(brief.totalCost()));
    return brief.costs().stream().collect(Collectors.toMap(Spending::kind, Spending::mean));
  }

  /** The run as a release that stored no split would have left it. */
  private static RunFolder aged(RunFolder run) throws IOException {
    for (String name : List.of("summary.json", "simulation/summary.json")) {
      Path file = run.path().resolve(name);
      JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      (json.has("simulation") ? json.getAsJsonObject("simulation") : json).remove("costs");
      Files.writeString(file, json.toString());
    }
    return RunFolder.open(run.path());
  }

  @Test
  void theCostIsSplitAsWorkedOutByHand() throws IOException {
    RunBrief brief =
        RunBrief.of(shortOfPower("markets", "name,area,price,max_buy,max_sell|Pool,Grid,30,20,0"));

    Map<String, Double> parts = parts(brief);
    assertEquals(1.5 * 400, parts.get("fuel"), 1e-4);
    assertEquals(1.5 * 600, parts.get("purchases"), 1e-4);
    assertEquals(1.5 * 3500, parts.get("deficit"), 1e-4);
    assertEquals(0, parts.get("other"), 1e-4);
    assertEquals(
        List.of("Dam", "Weir"), brief.violations().stream().map(v -> v.element()).toList());
    assertEquals(3, brief.violations().getFirst().max(), 1e-6);
    assertEquals(
        parts.get("penalties"),
        brief.violations().stream().mapToDouble(v -> v.meanPenalty()).sum(),
        1e-4);
    assertEquals(1, brief.deficitRisk());
    assertEquals(35 * 24 * (31 + 29), brief.deficits().getFirst().meanMwh(), 1);
    assertEquals(1, brief.warnings().size(), brief.warnings().toString());
    assertTrue(brief.warnings().getFirst().contains("dearest are at Dam"));
  }

  @Test
  void anOldRunIsSplitFromItsStatisticsAndStillRepeats() throws IOException {
    RunFolder run = shortOfPower();
    Map<String, Double> stored = parts(RunBrief.of(run));
    RunFolder old = aged(run);

    Map<String, Double> recovered = parts(RunBrief.of(old));

    assertEquals(stored.keySet(), recovered.keySet());
    stored.forEach((kind, mean) -> assertEquals(mean, recovered.get(kind), 1e-4, kind));
    assertTrue(
        new Runner(SolverCatalog.installed())
            .rerun(old, folder.resolve("again"), 1, RunListener.SILENT)
            .identical());
  }

  @Test
  void partsAddUpWithRevenueAndATerminalCost() throws IOException {
    for (String study : List.of("producer", "island", "furnas-long-run", "furnas-head")) {
      RunFolder run =
          Examples.run(
                  study.endsWith("run")
                      ? Examples.load(study, "discount_factor", "0.91")
                      : Examples.load(study, "stages", "3"),
                  "sddp",
                  Map.of("iterations", "2", "gap", "0"),
                  folder.resolve(study))
              .folder();
      RunBrief brief = RunBrief.of(run);
      Map<String, Double> stored = parts(brief);
      assertEquals(study.equals("producer"), stored.get("sales") < 0, study);
      assertTrue(brief.warnings().getFirst().contains("not converged"));
      parts(RunBrief.of(aged(run)))
          .forEach(
              (kinds, mean) ->
                  assertEquals(
                      List.of(kinds.split("\\+")).stream().mapToDouble(stored::get).sum(),
                      mean,
                      1e-6 * Math.abs(brief.totalCost()),
                      study + " " + kinds));
    }
  }
}
