package org.forebay.benders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.StageSolver;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Workers;
import org.forebay.solver.SolveContext;
import org.forebay.solver.UpperBound;

/**
 * Iterations on sampled paths. Except in {@link Lockstep}, the passes of an iteration do not see
 * each other's cuts. Those join the pools in a fixed order when all are back.
 *
 * <p>The stopping test is one-sided: it stops only when fresh paths show, with confidence, that the
 * policy's cost is within the gap of the lower bound, so a noisy sample delays it. A first sample
 * decides whether a larger one is worth drawing, and that one alone counts. Test number j has the
 * error rate 5% / (j (j + 1)), and all of them together at most 5%.
 */
final class SampledScheme implements Scheme {
  private static final double ERROR_RATE = 0.05;

  /** What a run that never stops on its gap is taken to aim at. */
  private static final double USUAL_GAP = 1e-3;

  /** The least training paths before a test. Tests follow the wide iterations. */
  private static final int FIRST_TEST = 200;

  private static final int LEAST_TEST_PATHS = 100;
  private static final int FIRST_GLANCE_PATHS = 4;
  private static final int GLANCE_PATHS = 16;
  private static final int CONFIRMING_FACTOR = 3;
  private static final int LEAST_FINAL_PATHS = 100;
  private static final int MOST_PATHS = 1000;

  /** The fewest paths that give a bound when time runs out. */
  private static final int FEWEST_PATHS = 10;

  /** The samples of an iteration, each of which has paths of its own. */
  private enum Purpose {
    SCREEN,
    CONFIRM,
    FINAL
  }

  private final Decomposition model;
  private final Settings settings;
  private final Workers workers;
  private final PassRunner runner;
  private final SolveContext context;
  private final StageSolver root;
  private final Workload schedule;
  private LpCounts counts = LpCounts.ZERO;
  private int confirmations;

  SampledScheme(
      Approximation cuts,
      Settings settings,
      Workers workers,
      PassRunner runner,
      SolveContext context,
      int confirmations) {
    this.confirmations = confirmations;
    this.settings = settings;
    this.workers = workers;
    this.runner = runner;
    this.context = context;
    model = cuts.model();
    schedule = Workload.of(cuts, settings);
    root = new StageSolver(cuts, settings.useKernel());
  }

  @Override
  public double iterate(int number, double lowerBefore) throws IOException {
    if (schedule.inLockstep(number)) {
      String task = "Iteration %d, of %d paths".formatted(number, schedule.pathsOf(number));
      Lockstep wide = new Lockstep(model, settings, runner, done -> context.progress(task, done));
      counts = counts.plus(wide.run(number, schedule));
      runner.merge(number);
    } else {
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
                      schedule.levelling(number),
                      true)),
          number);
    }
    return root.value(0, model.start()).value();
  }

  @Override
  public @Nullable UpperBound check(int number, DoublePredicate enough) throws IOException {
    int test = testsDue(number);
    if (settings.gap() == 0 || model.source().riskAverse() || test == testsDue(number - 1)) {
      return null;
    }
    return schedule.tethered() ? glance(number, enough) : test(number, errorRate(test), enough);
  }

  private static double errorRate(int test) {
    return ERROR_RATE / (test * (test + 1.0));
  }

  private UpperBound test(int number, double errorRate, DoublePredicate enough) throws IOException {
    int size = testSize(number);
    List<Pass.Result> paths = new ArrayList<>(draw(number, Purpose.SCREEN, 0, size));
    UpperBound bound = sample(paths).bound(errorRate, settings.gap());
    if (enough.test(bound.value())) {
      List<Pass.Result> fresh = draw(number, Purpose.CONFIRM, 0, CONFIRMING_FACTOR * size);
      bound = sample(fresh).bound(errorRate, settings.gap());
      paths.addAll(fresh);
    }
    if (!enough.test(bound.value())) {
      // These paths have found where the cuts fall short, which training may seldom reach.
      merge(paths, number);
    }
    return bound;
  }

  /**
   * A tethered run's paths are dear, and those of a test give few cuts. So it looks often, at a few
   * paths, and draws a sample that counts only if one of a fair size should pass.
   */
  private @Nullable UpperBound glance(int number, DoublePredicate enough) throws IOException {
    double errorRate = errorRate(confirmations + 1);
    List<Pass.Result> paths = new ArrayList<>(draw(number, Purpose.SCREEN, 0, FIRST_GLANCE_PATHS));
    if (paths.stream().noneMatch(path -> enough.test(path.estimate()))) {
      return null;
    }
    paths.addAll(draw(number, Purpose.SCREEN, paths.size(), GLANCE_PATHS - paths.size()));
    Sample few = sample(paths);
    for (int size = LEAST_TEST_PATHS; size <= testSize(number); size += size / 2) {
      if (enough.test(few.expected(size, errorRate, settings.gap()).value())) {
        return confirm(number, Purpose.CONFIRM, size);
      }
    }
    // Such a bound is wider than any of those above, so it stops nothing.
    return few.bound(errorRate, settings.gap());
  }

  private int testSize(int iterations) {
    return Math.clamp(schedule.paths(iterations) / 8, LEAST_TEST_PATHS, MOST_PATHS);
  }

  private UpperBound confirm(int iterations, Purpose purpose, int size) throws IOException {
    Sample fresh = drawInTime(iterations, purpose, size);
    return fresh.bound(errorRate(++confirmations), settings.gap());
  }

  @Override
  public boolean thrifty() {
    return schedule.tethered() && settings.gap() > 0 && !model.source().riskAverse();
  }

  @Override
  public UpperBound lastTest(int iterations) throws IOException {
    return confirm(iterations, Purpose.FINAL, testSize(iterations));
  }

  @Override
  public int confirmations() {
    return confirmations;
  }

  @Override
  public @Nullable UpperBound finalBound(int iterations) throws IOException {
    if (model.source().riskAverse()) {
      return null;
    }
    int size = Math.clamp(schedule.paths(iterations) / 16, LEAST_FINAL_PATHS, MOST_PATHS);
    return drawInTime(iterations, Purpose.FINAL, size)
        .bound(ERROR_RATE, settings.gap() > 0 ? settings.gap() : USUAL_GAP);
  }

  /** A sample of some size, or as much of it as the time allows. */
  private Sample drawInTime(int iterations, Purpose purpose, int size) throws IOException {
    int batch = settings.timeLimit() > 0 ? Math.max(settings.paths(), workers.size()) : size;
    List<Pass.Result> paths = new ArrayList<>();
    try {
      while (paths.size() < size) {
        int count =
            Math.min(size - paths.size(), Math.max(batch, paths.size() / 16 / batch * batch));
        paths.addAll(draw(iterations, purpose, paths.size(), count));
      }
    } catch (Workers.Late late) {
      if (paths.size() < FEWEST_PATHS) {
        throw late;
      }
    }
    return sample(paths);
  }

  private int testsDue(int iterations) {
    int tests = 0;
    if (schedule.tethered()) {
      for (long due = FIRST_TEST; due <= schedule.paths(iterations); due += due / 4) {
        tests++;
      }
      return tests;
    }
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

  private void merge(List<Pass.Result> results, int number) throws IOException {
    runner.hold(results.stream().flatMap(result -> result.cuts().stream()).toList());
    runner.merge(number);
  }

  private List<Pass.Result> draw(int iteration, Purpose purpose, int from, int count)
      throws IOException {
    long series = (long) iteration * Purpose.values().length + purpose.ordinal();
    long first = series * CONFIRMING_FACTOR * MOST_PATHS + from;
    return run(count, k -> new Pass(settings.seed(), first + k, 1, Integer.MAX_VALUE, 0, false));
  }

  private static Sample sample(List<Pass.Result> paths) {
    return new Sample(paths.stream().mapToDouble(Pass.Result::estimate).toArray());
  }

  @Override
  public LpCounts takeCounts() {
    LpCounts taken = counts.plus(root.takeCounts());
    counts = LpCounts.ZERO;
    return taken;
  }
}
