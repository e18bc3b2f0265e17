package org.forebay.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.plugins.Plugins;
import org.forebay.plugins.conformance.ConformanceKit;
import org.forebay.plugins.conformance.Report;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConformanceTest {
  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    Plugins.ofUser().install(List.of(TestJar.solver("greedy").write(folder.resolve("greedy.jar"))));
  }

  @AfterAll
  static void uninstall() throws IOException {
    Plugins.ofUser().uninstall("greedy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sdp", "ddp", "sddp", "greedy"})
  void aSoundSolverPasses(String id) {
    Report report = check(id, Map.of(), ConformanceKit.PATIENCE);
    assertTrue(report.passed(), report.text());
  }

  @ParameterizedTest
  @CsvSource({
    "high-lower-bound, valid bounds, is above the optimum",
    "low-upper-bound, valid bounds, is below the optimum",
    "over-the-limit, feasible decisions, outside 0 to",
    "spends-absent-water, feasible decisions, where the water allows",
    "overfills, feasible decisions, overflows",
    "peeks, feasible decisions, decision-hazard forbids",
    "depends-on-threads, repeatability, on two",
    "forgets, stored policy, read back",
    "never-asks, cancellation, never asks",
    "goes-on, cancellation, yet ended as"
  })
  void eachFaultFailsItsOwnCheckAlone(String fault, String check, String words) {
    Report report = greedy(fault);
    assertFalse(report.passed());
    assertEquals(
        List.of(check),
        report.checks().stream().filter(each -> !each.passed()).map(Report.Check::name).toList(),
        report.text());
    assertTrue(report.text().contains(words), report.text());
  }

  @ParameterizedTest
  @CsvSource({"throws, out of order", "nan, NaN"})
  void aCrashIsReportedWithThePluginsName(String fault, String words) {
    String first = greedy(fault).checks().getFirst().faults().getFirst();
    assertTrue(first.contains("test.greedy") && first.contains(words), first);
  }

  @Test
  void aSolverThatTakesNothingDoesNotPass() {
    assertFalse(greedy("refuses-all").passed());
  }

  @Test
  void aSolverThatHangsEndsTheKit() {
    Report report = check("greedy", Map.of("fault", "hangs"), Duration.ofMillis(200));
    assertTrue(report.text().contains("did not finish"), report.text());
    assertEquals(1, report.checks().stream().mapToInt(Report.Check::systems).sum());
  }

  private static Report greedy(String fault) {
    return check("greedy", Map.of("fault", fault), ConformanceKit.PATIENCE);
  }

  private static Report check(String id, Map<String, String> options, Duration patience) {
    return new ConformanceKit(SolverCatalog.installed(), id, options, patience).run(() -> false);
  }
}
