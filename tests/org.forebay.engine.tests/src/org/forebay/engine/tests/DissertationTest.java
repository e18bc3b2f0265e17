package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.CATALOG;
import static org.forebay.engine.tests.Fixtures.example;
import static org.forebay.engine.tests.Fixtures.pairs;
import static org.forebay.engine.tests.Fixtures.request;
import static org.forebay.engine.tests.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.forebay.engine.compare.Comparer;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.Statistic;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalForm;
import org.forebay.model.studies.TerminalRun;
import org.forebay.solver.Iteration;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The findings of Siqueira (2003), chapter 7, on the example studies. */
class DissertationTest {
  @TempDir static Path shared;
  private static RunFolder tenYears;
  @TempDir Path folder;

  @BeforeAll
  static void solveTenYears() {
    tenYears =
        Fixtures.run(
            request(
                    StudyInput.load(
                        example("furnas-ten-years"), pairs("information=decision-hazard")),
                    "sdp",
                    "states=1001",
                    shared.resolve("ten"))
                .withScenarios(0));
  }

  private RunFolder ddp(String name) {
    return Fixtures.run(
        request(
            StudyInput.load(example(name)),
            "ddp",
            "gap=1e-11 iterations=3000",
            folder.resolve(name)));
  }

  private static double[] path(RunFolder run, Quantity quantity) {
    return run.statistics().orElseThrow().of(quantity).getFirst().steps().stream()
        .mapToDouble(Statistic::mean)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "barra-bonita-linear, 429.9,",
    "caconde-linear, 209.6,",
    "furnas-linear, 3426.4,",
    "promissao-linear, 888.6,",
    "barra-bonita-quadratic, 30802.33499, 341.75",
    "caconde-quadratic, 7322.026666, 56.33",
    "furnas-quadratic, 1956702.826, 936.2",
    "promissao-quadratic, 133025.0091,"
  })
  void everyReservoirEndsFullWithoutSpill(String name, double optimum, Double constantFlow) {
    RunFolder run = ddp(name);
    assertEquals(optimum, summary(run).objective(), 1e-7 * optimum);
    assertEquals(run.problem().storageCeiling(0), path(run, Quantity.STORAGE)[11], 1e-4);
    assertArrayEquals(new double[12], path(run, Quantity.SPILLED), 1e-5);
    List<Iteration> history = run.convergence();
    for (int k = 1; k < history.size(); k++) {
      assertTrue(history.get(k).lowerBound() >= history.get(k - 1).lowerBound() - 1e-9 * optimum);
    }
    if (constantFlow != null) {
      DoubleStream.of(path(run, Quantity.TURBINED))
          .forEach(flow -> assertEquals(constantFlow, flow, 0.1));
    }
  }

  @Test
  void promissaoEmptiesAndItsFlowJumpsAfterTheSeventhMonth() {
    RunFolder run = ddp("promissao-quadratic");
    assertEquals(run.problem().storageFloor(0), path(run, Quantity.STORAGE)[6], 1e-2);
    assertEquals(516, path(run, Quantity.TURBINED)[6], 1);
    assertEquals(676, path(run, Quantity.TURBINED)[7], 1);
  }

  /** The expected figures come from brute-force dynamic programming, rounded to tens. */
  @Test
  void theMissOfSddpSplitsIntoInformationOutcomesAndFit() {
    Comparison comparison =
        new Comparer(CATALOG, 1, RunListener.SILENT)
            .run(
                request(
                    StudyInput.load(example("furnas-tree-6")),
                    "sddp",
                    "gap=1e-9",
                    folder.resolve("tree")))
            .add(tenYears)
            .compare(input -> Scenarios.sample(input.model(), 200, 1));
    assertEquals("sdp", comparison.reference());
    Comparison.Causes may = comparison.splits().getFirst().atFull();
    assertEquals(17.6e6, comparison.distances().getFirst().referenceAtFull(), 0.05e6);
    assertEquals(15760, may.total() - may.method(), 20);
    assertEquals(-90, may.information(), 10);
    assertEquals(15130, may.outcomes(), 20);
    assertEquals(720, may.terminal(), 20);
    assertEquals(0, may.other(), 0.01);
    assertEquals(may.total(), comparison.distances().getFirst().atFull(), 1e-6);
  }

  @Test
  void withAllThreeMadeEqualTheMethodsAgree() {
    StudyInput input = StudyInput.load(example("furnas-tree-6"));
    Comparison comparison =
        new Comparer(CATALOG, 1, RunListener.SILENT)
            .run(request(input, "sddp", "gap=1e-9", folder.resolve("sddp")))
            .run(request(input, "sdp", "states=1001", folder.resolve("sdp")))
            .compare();
    assertEquals(List.of(), comparison.splits());
    assertEquals(6, comparison.distances().size());
    comparison
        .distances()
        .forEach(month -> assertEquals(0, month.atVisited(), 1e-5 * month.referenceAtFull()));
    comparison.entries().forEach(entry -> assertEquals(0, entry.versusBest().share(), 1e-6));
  }

  /** The first months of the ten-year study, closed by a run's future cost. */
  private StudyInput closedBy(RunFolder run, TerminalForm form, int stages) {
    Study study = Studies.selfContained(ModelFiles.loadStudy(run.studyCopy().orElseThrow()));
    TerminalRun reference = StudiesFactory.eINSTANCE.createTerminalRun();
    reference.setPath(folder.relativize(run.path()).toString());
    reference.setForm(form);
    study.setTerminalRun(reference);
    study.getPlants().forEach(plant -> plant.setTerminalCost(null));
    study.setStages(stages);
    Path file = folder.resolve(form + ".study");
    ModelFiles.save(study, file);
    return StudyInput.load(file);
  }

  @Test
  void anotherRunsTableClosesAShortStudyAtTheSameCost() {
    RunFolder closed =
        Fixtures.run(
            request(
                closedBy(tenYears, TerminalForm.TABLE, 3),
                "sddp",
                "gap=1e-9",
                folder.resolve("short")));
    assertEquals(
        summary(tenYears).objective(),
        summary(closed).objective(),
        1e-6 * summary(closed).objective());
  }

  @Test
  void theFittedQuadraticIsTheOneInTheTreeStudy() {
    TerminalCost fitted = closedBy(tenYears, TerminalForm.QUADRATIC, 6).problem().terminal();
    TerminalCost given = StudyInput.load(example("furnas-tree-6")).problem().terminal();
    for (double storage = 5733; storage < 22950; storage += 1000) {
      assertEquals(
          given.value(Values.of(storage)),
          fitted.value(Values.of(storage)),
          2e-5 * given.value(Values.of(storage)));
    }
    Fixtures.assertRefused("has no cuts", () -> closedBy(tenYears, TerminalForm.CUTS, 6));
  }

  @Test
  void anotherRunsCutsAreFrozenIntoTheInput() throws IOException {
    RunFolder whole =
        Fixtures.run(
            request(
                StudyInput.load(example("furnas-tree-6")),
                "sddp",
                "gap=1e-9",
                folder.resolve("whole")));
    RunFolder closed =
        Fixtures.run(
            request(
                closedBy(whole, TerminalForm.CUTS, 2),
                "sddp",
                "gap=1e-9",
                folder.resolve("short")));
    assertEquals(
        summary(whole).objective(), summary(closed).objective(), 1e-8 * summary(whole).objective());
    Files.delete(whole.path().resolve("policy.bin"));
    assertTrue(
        new Runner(CATALOG)
            .rerun(RunFolder.open(closed.path()), null, 1, RunListener.SILENT)
            .identical());
  }
}
