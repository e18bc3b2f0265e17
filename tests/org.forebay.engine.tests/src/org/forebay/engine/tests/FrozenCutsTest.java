package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.CATALOG;
import static org.forebay.engine.tests.Fixtures.assertRefused;
import static org.forebay.engine.tests.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SDDP's cuts in their first format, after two iterations on {@link Fixtures#firstSteps}. */
class FrozenCutsTest {
  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files =
        Files.list(Fixtures.ROOT.resolve("tests/org.forebay.engine.tests/frozen/sddp-1"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName().toString()));
      }
    }
  }

  @Test
  void thePolicyKeepsItsCuts() {
    State empty = new State(Values.of(0), Values.EMPTY, 0);
    // From an empty lake, the last stage burns 100 MW on average, at 150 each.
    assertEquals(
        15_000, RunFolder.open(folder).policy(CATALOG).futureCost(1, empty).orElseThrow(), 1e-6);
  }

  @Test
  void theCheckpointResumesToTheOptimum() {
    RunFolder resumed =
        new Runner(CATALOG)
            .resume(
                RunFolder.open(folder), Map.of("iterations", "20"), 1, null, RunListener.SILENT);
    assertEquals(25_000, resumed.convergence().getFirst().upperBound().value(), 1e-6);
    assertEquals(25_000 / 3.0, summary(resumed).objective(), 1e-3);
  }

  @Test
  void newerCutsAreRefused() throws IOException {
    byte[] cuts = Files.readAllBytes(folder.resolve("policy.bin"));
    cuts[11] = 99;
    Files.write(folder.resolve("policy.bin"), cuts);
    assertRefused("from a newer Forebay", () -> RunFolder.open(folder).policy(CATALOG));
  }
}
