package org.forebay.benders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.StageSolver;
import org.forebay.lp.LpCounts;
import org.forebay.solver.UpperBound;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Iterations on sampled paths. The paths of an iteration do not see each other's cuts, which join
 * the pools in a fixed order when all are back.
 *
 * <p>The stopping test is one-sided: it stops only when fresh paths show, with confidence, that the
 * policy's cost is within the gap of the lower bound, so a noisy sample delays it. Test number j
 * has the error rate 5% / (j (j + 1)), and all of them together at most 5%.
 */
final class SampledScheme implements Scheme {
  private static final double ERROR_RATE = 0.05;

  /** The least training paths before a test. Tests follow the wide iterations. */
  private static final int FIRST_TEST = 200;

  private static final int LEAST_TEST_PATHS = 100;
  private static final int LEAST_FINAL_PATHS = 30;
  private static final int MOST_PATHS = 1000;

  private record Sample(int size, double mean, double standardError) {
    double limit(double errorRate) {
      return mean
          + new TDistribution(size - 1).inverseCumulativeProbability(1 - errorRate) * standardError;
    }

    UpperBound bound() {
      return new UpperBound(UpperBound.Kind.STATISTICAL, limit(ERROR_RATE), mean, standardError);
    }
  }

  private final Approximation cuts;
  private final Decomposition model;
  private final Settings settings;
  private final Workers workers;
  private final PassRunner runner;
  private final StageSolver root;
  private LpCounts counts = LpCounts.ZERO;

  SampledScheme(Approximation cuts, Settings settings, Workers workers, PassRunner runner) {
    this.cuts = cuts;
    this.settings = settings;
    this.workers = workers;
    this.runner = runner;
    model = cuts.model();
    root = new StageSolver(cuts, settings.useKernel());
  }

  @Override
  public Bounds iterate(int number, double lowerBefore) throws IOException {
    merge(
        run((number - 1L) * settings.paths(), settings.paths(), Schedule.width(number), true),
        number);
    double lower =
        root.value(0, model.space().position(model.problem().initialState()), null).value();
    int test = testsDue(number);
    if (settings.gap() == 0 || model.problem().risk().averse() || test == testsDue(number - 1)) {
      return new Bounds(lower, null, false);
    }
    Sample sample = sample(number, Math.clamp(pathsMade(number) / 8, LEAST_TEST_PATHS, MOST_PATHS));
    double limit = sample.limit(ERROR_RATE / (test * (test + 1.0)));
    return new Bounds(
        lower,
        sample.bound(),
        Scheme.closed(Math.max(lower, lowerBefore), limit, settings.gap(), model.costSize()));
  }

  @Override
  public @Nullable UpperBound finalBound(int iterations) throws IOException {
    if (model.problem().risk().averse()) {
      return null;
    }
    return sample(iterations, Math.clamp(pathsMade(iterations) / 16, LEAST_FINAL_PATHS, MOST_PATHS))
        .bound();
  }

  private long pathsMade(int iterations) {
    return Schedule.paths(iterations) * settings.paths();
  }

  private int testsDue(int iterations) {
    int tests = 0;
    for (long wide = 1; wide <= iterations; wide *= 2) {
      tests += pathsMade((int) wide) >= FIRST_TEST ? 1 : 0;
    }
    return tests;
  }

  private List<Pass.Result> run(long first, int count, int width, boolean training)
      throws IOException {
    List<Pass> passes = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      passes.add(new Pass(settings.seed(), first + k, width, training));
    }
    List<Pass.Result> results = runner.run(passes);
    for (Pass.Result result : results) {
      counts = counts.plus(result.counts());
    }
    return results;
  }

  private void merge(List<Pass.Result> results, int number) {
    List<List<NewCut>> byStage = new ArrayList<>();
    for (int t = 0; t < model.stages(); t++) {
      byStage.add(new ArrayList<>());
    }
    for (Pass.Result result : results) {
      for (NewCut cut : result.cuts()) {
        byStage.get(cut.stage()).add(cut);
      }
    }
    workers.run(
        byStage.size(),
        (t, worker) -> {
          for (NewCut cut : byStage.get(t)) {
            cuts.pool(t, cut.regime()).offer(cut, number);
          }
        });
  }

  private Sample sample(int iteration, int size) throws IOException {
    double[] costs =
        run((long) iteration * MOST_PATHS, size, 1, false).stream()
            .mapToDouble(Pass.Result::estimate)
            .toArray();
    double mean = Arrays.stream(costs).average().orElseThrow();
    double squares = Arrays.stream(costs).map(cost -> (cost - mean) * (cost - mean)).sum();
    return new Sample(size, mean, Math.sqrt(squares / (size - 1) / size));
  }

  @Override
  public LpCounts takeCounts() {
    LpCounts taken = counts.plus(root.takeCounts());
    counts = LpCounts.ZERO;
    return taken;
  }
}
