package org.forebay.engine.solvers;

import java.util.function.Predicate;
import org.forebay.engine.Json;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Problem;

/** Something that a solver declares it can do. */
public enum Capability {
  STOCHASTIC("more than one inflow scenario", Capability::stochastic),
  DECISION_HAZARD(
      "decision-hazard information",
      p -> p.information() == Information.DECISION_HAZARD && stochastic(p)),
  RISK("risk aversion (CVaR)", p -> p.risk().averse() && stochastic(p)),
  HEAD("head-dependent production", Problem::headDependent),
  MARKOV(
      "Markov inflows", p -> p.inflows().stages().stream().anyMatch(s -> s.outcomes().size() > 1)),
  AUTOREGRESSIVE("autoregressive inflows", p -> p.inflows().initialLags().size() > 0),
  PERIODIC("a repeating cycle", Problem::periodic),
  LOAD_BLOCKS("load blocks", p -> p.stage(0).blocks().size() > 1),
  RESUME("checkpoints", p -> false),
  WARM_START("starting cuts", p -> false);

  private final String label;
  private final Predicate<Problem> needed;

  Capability(String label, Predicate<Problem> needed) {
    this.label = label;
    this.needed = needed;
  }

  /** The name in an extension. */
  public String id() {
    return Json.name(this).replace('_', '-');
  }

  /** Words that complete "the study has ...". */
  public String label() {
    return label;
  }

  public boolean neededBy(Problem problem) {
    return needed.test(problem);
  }

  private static boolean stochastic(Problem problem) {
    return problem.inflows().scenarios(problem.stages().size() + (problem.periodic() ? 1 : 0)) > 1;
  }
}
