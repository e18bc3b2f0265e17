package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.forebay.engine.runs.StudyInput;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The optima that the pages of the examples quote. */
class WiderExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "producer, -5906089",
    "island, 501296",
    "grid-congestion, 9955704",
    "two-rivers, 119313508"
  })
  void sddpAndTheWholeTreeAgree(String name, double quoted, @TempDir Path folder) {
    StudyInput input = StudyInput.load(Fixtures.ROOT.resolve("examples/" + name + ".study"));
    double optimum = WholeTree.optimum(input.model()).cost();
    assertEquals(quoted, optimum, 0.5);
    var run = Fixtures.run(Fixtures.request(input, "sddp", "gap=1e-7", folder.resolve("run")));
    assertEquals(optimum, Fixtures.summary(run).objective(), 1e-6 * Math.abs(optimum));
  }
}
