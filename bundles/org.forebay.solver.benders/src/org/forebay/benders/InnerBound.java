package org.forebay.benders;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.InnerStage;
import org.forebay.programs.Position;
import org.forebay.programs.Workers;
import org.forebay.solver.SolveContext;
import org.forebay.solver.UpperBound;
import org.forebay.solver.stages.StageModel;

/**
 * A deterministic upper bound, by a backward recursion on inner approximations (Philpott, de Matos
 * and Finardi, 2013). It holds under CVaR too, since that measure is monotone.
 */
final class InnerBound {
  /** Vertices solved one after another from one cold start; fixed, so threads change no bit. */
  private static final int CHUNK = 16;

  private static final int MOST_CYCLES = 200;

  /** The points of the first certificate under a time limit. */
  private static final int FEW_POINTS = 8;

  private final Approximation cuts;
  private final Decomposition model;
  private final Settings settings;
  private final Workers workers;
  private final SolveContext context;

  /** By stage and regime. */
  private final List<List<InnerStage.Vertices>> vertices = new ArrayList<>();

  private InnerBound(
      Approximation cuts, Settings settings, int wanted, Workers workers, SolveContext context) {
    this.cuts = cuts;
    this.settings = settings;
    this.workers = workers;
    this.context = context;
    model = cuts.model();
    for (int t = 0; t < model.stages() && !model.isLast(t); t++) {
      List<InnerStage.Vertices> byRegime = new ArrayList<>();
      for (int regime = 0; regime < model.regimesAfter(t); regime++) {
        workers.check();
        int stage = t;
        int in = regime;
        List<double[]> points = InnerPoints.choose(model, cuts.pool(t, regime), wanted);
        double[] start =
            points.stream()
                .mapToDouble(point -> cuts.future(stage, new Position(point, in)))
                .toArray();
        byRegime.add(new InnerStage.Vertices(points, start));
      }
      vertices.add(byRegime);
    }
  }

  /** Why a problem cannot be certified, if so. */
  static Optional<String> refusal(StageModel problem) {
    if (!problem.convex()) {
      return Optional.of(
          "A study with head-dependent production cannot be certified: its future cost is not"
              + " convex. Put production planes in place of its head models with 'forebay planes'.");
    }
    if (problem.process().initialLags().size() > 0) {
      return Optional.of(
          "A study with autoregressive inflows cannot be certified: past inflows have no bounds to"
              + " span.");
    }
    return Optional.empty();
  }

  /**
   * The bound. Under a time limit the points are doubled from a few, and the best that is done
   * stands.
   */
  static UpperBound of(
      Approximation cuts, Settings settings, Workers workers, SolveContext context) {
    int halvings = 0;
    while (settings.timeLimit() > 0 && settings.certifyPoints() >> halvings + 1 >= FEW_POINTS) {
      halvings++;
    }
    double best = Double.POSITIVE_INFINITY;
    try {
      for (; halvings >= 0; halvings--) {
        int points = settings.certifyPoints() >> halvings;
        best = Math.min(best, new InnerBound(cuts, settings, points, workers, context).compute());
      }
    } catch (Workers.Late late) {
      if (best == Double.POSITIVE_INFINITY) {
        throw late;
      }
    }
    return UpperBound.certain(UpperBound.Kind.DETERMINISTIC, best);
  }

  private double compute() {

    double margin = 0;
    if (model.periodic()) {
      // If one more cycle raises no value by more than d, the fixed point is within d / (1 - g).
      double cycle = model.cycleDiscount();
      double enough = 1e-5 * Math.abs(vertices.get(0).get(0).values()[0]);
      margin = Double.POSITIVE_INFINITY;
      for (int round = 0; round < MOST_CYCLES && margin > enough; round++) {
        margin = Math.max(0, sweep()) / (1 - cycle);
      }
    } else {
      sweep();
    }
    double[] start = model.start().point();
    return values(0, 0, List.of(start))[0] + margin;
  }

  /** Recomputes every value, last stage first; returns the largest rise in the stage done last. */
  private double sweep() {
    double rise = 0;
    for (int t = vertices.size() - 1; t >= 0; t--) {
      context.progress("Certifying", 1 - (t + 1.0) / vertices.size());
      rise = Double.NEGATIVE_INFINITY;
      List<InnerStage.Vertices> updated = new ArrayList<>();
      for (InnerStage.Vertices old : vertices.get(t)) {
        double[] values = values(t + 1, updated.size(), old.points());
        for (int v = 0; v < values.length; v++) {
          rise = Math.max(rise, values[v] - old.values()[v]);
        }
        updated.add(new InnerStage.Vertices(old.points(), values));
      }
      vertices.set(t, updated);
    }
    return rise;
  }

  private double[] values(int step, int regime, List<double[]> starts) {
    double[] values = new double[starts.size()];
    if (model.isLast(step)) {
      StageSolvers solvers = new StageSolvers(cuts, settings.useKernel(), workers);
      workers.run(
          values.length,
          v -> {
            workers.check();
            values[v] = solvers.here().lastCost(new Position(starts.get(v), regime));
          });
      return values;
    }
    InnerStage stage = new InnerStage(model, step, regime, vertices.get(step % model.stages()));
    workers.inChunks(
        values.length,
        CHUNK,
        (from, to) ->
            System.arraycopy(
                stage.values(starts.subList(from, to), settings.useKernel(), workers::check),
                0,
                values,
                from,
                to - from));
    return values;
  }
}
