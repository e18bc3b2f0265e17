package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.solver.Solution;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stages large enough to start from stored bases, on the dense inverse and on sparse factors. */
class StoredBasesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"40, MARKOV", "40, LAGS", "300, VIOLATIONS"})
  void threadsAndResumingChangeNoBit(int plants, Feature feature) throws IOException {
    StudyInput input = StudyInput.of(Systems.generate(Shape.of(plants, 3, 3, 2, feature), 2));
    String options = "gap=0 iterations=14 tree-nodes=0";
    RunFolder whole =
        Fixtures.run(
            Fixtures.request(input, "sddp", options, folder.resolve("whole")).withScenarios(3));
    Runner runner = new Runner(Fixtures.CATALOG);
    RunFolder broken =
        runner.run(
            Fixtures.request(input, "sddp", options, folder.resolve("broken"))
                .withScenarios(3)
                .withThreads(2),
            Fixtures.cancellingAfter(8));
    assertEquals(Solution.Status.CANCELLED, Fixtures.summary(broken).status());
    Fixtures.assertSameBits(whole, runner.resume(broken, 2, RunListener.SILENT));

    double exact =
        Fixtures.summary(
                Fixtures.run(
                    Fixtures.request(input, "sddp", "gap=1e-3 iterations=5", folder.resolve("tree"))
                        .withScenarios(0)))
            .upperBound();
    assertTrue(Fixtures.summary(whole).objective() <= exact + 1e-9 * Math.abs(exact));
  }
}
