package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Problem;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.junit.jupiter.api.Test;

/** A large policy, written and read again. */
class StoredCutsTest {

  @Test
  void aHundredThousandCutsReloadExactly() throws IOException {
    Problem problem = Systems.generate(Shape.of(8, 1, 60, 3, Feature.QUADRATIC), 1);
    Policy trained =
        Solvers.solve("sddp", problem, 2, "gap", "0", "iterations", "9", "paths", "200").policy();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    trained.write(file);
    SolverCatalog catalog = SolverCatalog.installed();
    Options options = catalog.descriptor("sddp").resolve(Map.of());
    Policy read =
        catalog
            .solver("sddp")
            .readPolicy(problem, options, new ByteArrayInputStream(file.toByteArray()));
    int cuts = 0;
    for (int step = 0; step < problem.stages().size(); step++) {
      assertTrue(trained.cuts(step).equals(read.cuts(step)), "cuts of step " + step);
      assertEquals(
          trained.futureCost(step, problem.initialState()),
          read.futureCost(step, problem.initialState()));
      cuts += read.cuts(step).size();
    }
    assertTrue(cuts >= 100_000, cuts + " cuts");
  }
}
