package org.forebay.data.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forebay.engine.input.Problems;
import org.forebay.fitting.FitCheck;
import org.forebay.fitting.Years;
import org.forebay.hydrology.FlowStatistics;
import org.forebay.model.io.ModelFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The PAR model that each official deck asks for, where they are at hand. */
class NationalInflowsTest {
  @ParameterizedTest
  @CsvSource({"newave-2018-01", "newave-2023-10"})
  void naturalFlowsStayPositiveAndEnergyVariesAsObserved(String name, @TempDir Path folder) {
    Path deck =
        Path.of(System.getProperty("forebay.root", "../.."))
            .resolve("../shared/data")
            .resolve(name);
    assumeTrue(Files.isDirectory(deck), "skipped: the real decks are not in ../shared/data");
    String study = folder.resolve("national.study").toString();
    FlowsToPolicyTest.json("import", "newave", deck.toString(), "-o", study);
    FitCheck check =
        FitCheck.of(ModelFiles.loadStudy(Path.of(study)), Years.ALL, Problems::inflows);

    assertEquals(List.of(), check.negativeNaturalFlows().plants());
    assertEquals(
        1,
        check.yearlyEnergy().syntheticDeviation() / check.yearlyEnergy().historicalDeviation(),
        0.1);
    FlowStatistics observed = check.series().getFirst().historical();
    FlowStatistics drawn = check.series().getFirst().synthetic();
    for (int m = 0; m < 12; m++) {
      assertEquals(1, drawn.mean().get(m) / observed.mean().get(m), 0.04, "month " + (m + 1));
      assertEquals(
          1, drawn.deviation().get(m) / observed.deviation().get(m), 0.15, "month " + (m + 1));
    }
  }
}
