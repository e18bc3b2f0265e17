package org.forebay.benders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
  private final Schedule schedule;
  private LpCounts counts = LpCounts.ZERO;

  SampledScheme(Approximation cuts, Settings settings, Workers workers, PassRunner runner) {
    this.cuts = cuts;
    this.settings = settings;
    this.workers = workers;
    this.runner = runner;
    model = cuts.model();
    schedule = Schedule.of(model.problem(), settings);
    root = new StageSolver(cuts, settings.useKernel());
  }

  @Override
  public Bounds iterate(int number, double lowerBefore) throws IOException {
    long first = (number - 1L) * settings.paths();
    merge(
        run(
            settings.paths(),
            k ->
                new Pass(
                    settings.seed(),
                    first + k,
                    schedule.width(number),
                    schedule.outcomes(number),
                    true)),
        number);
    double lower = root.value(0, model.space().position(model.problem().initialState())).value();
    int test = testsDue(number);
    if (settings.gap() == 0 || model.problem().risk().averse() || test == testsDue(number - 1)) {
      return new Bounds(lower, null, false);
    }
    Sample sample =
        sample(number, Math.clamp(schedule.paths(number) / 8, LEAST_TEST_PATHS, MOST_PATHS));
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
    return sample(
            iterations, Math.clamp(schedule.paths(iterations) / 16, LEAST_FINAL_PATHS, MOST_PATHS))
        .bound();
  }

  private int testsDue(int iterations) {
    int tests = 0;
    for (long wide = 1; wide <= iterations; wide *= 2) {
      tests += schedule.paths((int) wide) >= FIRST_TEST ? 1 : 0;
    }
    return tests;
  }

  private List<Pass.Result> run(int count, IntFunction<Pass> pass) throws IOException {
    List<Pass.Result> results = runner.run(IntStream.range(0, count).mapToObj(pass).toList());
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
    long first = (long) iteration * MOST_PATHS;
    double[] costs =
        run(size, k -> new Pass(settings.seed(), first + k, 1, Integer.MAX_VALUE, false)).stream()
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
