package org.forebay.plugins.conformance;

import static org.forebay.verification.Feature.BLOCKS;
import static org.forebay.verification.Feature.DECISION_HAZARD;
import static org.forebay.verification.Feature.DISCOUNT;
import static org.forebay.verification.Feature.ENERGY;
import static org.forebay.verification.Feature.LAGS;
import static org.forebay.verification.Feature.MARKOV;
import static org.forebay.verification.Feature.PIECEWISE;
import static org.forebay.verification.Feature.QUADRATIC;
import static org.forebay.verification.Feature.RISK;
import static org.forebay.verification.Feature.TERMINAL_PLANES;
import static org.forebay.verification.Feature.VIOLATIONS;

import java.util.List;
import org.forebay.formulation.SystemModel;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;

/** A generated system, small enough for its whole scenario tree to be solved and walked. */
record Specimen(String name, SystemModel model) {
  private static final long SEED = 1;

  /** Each needs at most one capability beyond "stochastic", so any solver can take several. */
  static List<Specimen> all() {
    return List.of(
        of("one reservoir, known inflows", Shape.of(1, 1, 6, 1)),
        of("a cascade, known inflows, quadratic costs", Shape.of(2, 1, 4, 1, QUADRATIC)),
        of("limits that cannot be met, known inflows", Shape.of(1, 1, 4, 1, VIOLATIONS)),
        of("two areas, known inflows", Shape.of(2, 2, 3, 1, ENERGY, TERMINAL_PLANES)),
        of("load blocks, known inflows", Shape.of(1, 1, 3, 1, BLOCKS)),
        of("one reservoir, random inflows", Shape.of(1, 1, 4, 3, DISCOUNT, PIECEWISE)),
        of("a cascade, random inflows", Shape.of(2, 1, 3, 2)),
        of("decision-hazard", Shape.of(1, 1, 3, 3, DECISION_HAZARD)),
        of("risk aversion", Shape.of(1, 1, 3, 3, RISK)),
        of("Markov inflows", Shape.of(1, 1, 3, 2, MARKOV)),
        of("autoregressive inflows", Shape.of(1, 1, 3, 2, LAGS)));
  }

  private static Specimen of(String name, Shape shape) {
    return new Specimen(name, SystemModel.of(Systems.generate(shape, SEED)));
  }
}
