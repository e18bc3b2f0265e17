package org.forebay.cli.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;

/** Larger problems of the same character. */
public final class Enlarged {
  private Enlarged() {}

  /** The horizon played several times over, as a finite one. */
  public static Problem stages(Problem problem, int times) {
    List<Stage> stages = new ArrayList<>();
    List<InflowStage> inflows = new ArrayList<>();
    int count = problem.stages().size();
    for (int step = 0; step < times * count; step++) {
      Stage stage = problem.stage(step);
      stages.add(
          new Stage(
              problem.month(step),
              stage.hours(),
              stage.priceFactor(),
              stage.hydro(),
              stage.thermal(),
              stage.deficit(),
              stage.links(),
              stage.blocks()));
      inflows.add(problem.inflows().stages().get(step % count));
    }
    return changed(
        problem,
        stages,
        new Inflows(problem.inflows().opening(), inflows, problem.inflows().initialLags()),
        false);
  }

  /** Each uncertain outcome split into several, which blend it with others of its stage. */
  public static Problem outcomes(Problem problem, int times) {
    SplittableRandom random = new SplittableRandom(1);
    Inflows inflows = problem.inflows();
    List<InflowStage> stages = new ArrayList<>();
    for (InflowStage stage : inflows.stages()) {
      stages.add(split(stage, times, random));
    }
    return changed(
        problem,
        problem.stages(),
        new Inflows(split(inflows.opening(), times, random), stages, inflows.initialLags()),
        problem.periodic());
  }

  private static InflowStage split(InflowStage stage, int times, SplittableRandom random) {
    List<List<Outcome>> byRegime = new ArrayList<>();
    for (List<Outcome> outcomes : stage.outcomes()) {
      List<Outcome> more = new ArrayList<>();
      for (int k = 0; k < outcomes.size() * times; k++) {
        Outcome own = outcomes.get(k / times);
        Values other = outcomes.get(random.nextInt(outcomes.size())).noise();
        double share = random.nextDouble(0.5);
        Values noise =
            Values.from(other.size(), i -> (1 - share) * own.noise().get(i) + share * other.get(i));
        more.add(new Outcome(own.probability() / times, noise, own.regime()));
      }
      byRegime.add(outcomes.size() == 1 ? outcomes : more);
    }
    return new InflowStage(byRegime, stage.lagCoefficients());
  }

  private static Problem changed(
      Problem problem, List<Stage> stages, Inflows inflows, boolean periodic) {
    return new Problem(
        problem.name(),
        problem.areas(),
        problem.hydro(),
        stages,
        inflows,
        problem.terminal(),
        problem.discountFactor(),
        problem.information(),
        problem.risk(),
        periodic,
        problem.violationFactor());
  }
}
