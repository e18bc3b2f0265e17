package org.forebay.engine.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.forebay.engine.input.Regimes;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/**
 * The scenarios of a simulation, made one at a time as they are asked for.
 *
 * @param steps the length of each
 * @param seed of a sample, else 0
 */
public record Scenarios(
    Sampling sampling, long count, int steps, long seed, Iterable<Scenario> all) {
  /** A periodic problem is simulated until the discount has fallen to this. */
  private static final double NEGLIGIBLE_DISCOUNT = 1e-5;

  private static final double MOST_TREE_PATHS = 1e8;

  /** The default sample yields about this many numbers, which takes a second or two. */
  private static final double DEFAULT_NUMBERS = 8e6;

  private static final int FEWEST = 50;
  private static final int MOST = 1000;

  /** A tree this many times the default sample costs no more, as its paths share their starts. */
  private static final int TREE_ALLOWANCE = 5;

  /** Keeps these draws apart from a solver's own with the same seed. */
  private static final long STREAM = 0x5ce9_a710_5eed_0001L;

  /** The horizon, or whole cycles of a periodic problem until the rest no longer counts. */
  public static int steps(Problem problem) {
    int stages = problem.stages().size();
    if (!problem.periodic()) {
      return stages;
    }
    double cycles =
        Math.ceil(Math.log(NEGLIGIBLE_DISCOUNT) / Math.log(problem.discountFactor()) / stages);
    return stages * (int) Math.clamp(cycles, 1, 1e6 / stages);
  }

  /** A sample size that suits the size of the system. */
  public static int defaultCount(SystemModel model) {
    double numbers = (double) steps(model.problem()) * new Layout(model).size();
    return Math.clamp((long) (DEFAULT_NUMBERS / numbers / FEWEST) * FEWEST, FEWEST, MOST);
  }

  /** The whole tree if it is small, else the default sample. */
  public static Scenarios byDefault(SystemModel model, long seed) {
    int count = defaultCount(model);
    return model.process().scenarios(steps(model.problem())) <= TREE_ALLOWANCE * count
        ? tree(model)
        : sample(model, count, seed);
  }

  /** The whole tree if it has no more paths than the count, else a sample of that size. */
  public static Scenarios atMost(SystemModel model, int count, long seed) {
    return model.process().scenarios(steps(model.problem())) <= count
        ? tree(model)
        : sample(model, count, seed);
  }

  /** Independent draws. A larger sample begins with the smaller one of the same seed. */
  public static Scenarios sample(SystemModel model, long count, long seed) {
    int steps = steps(model.problem());
    Inflows inflows = model.process();
    return new Scenarios(
        Sampling.SAMPLE,
        count,
        steps,
        seed,
        () -> {
          SplittableRandom random = new SplittableRandom(seed ^ STREAM);
          return LongStream.rangeClosed(1, count)
              .mapToObj(
                  number ->
                      new Scenario(
                          Long.toString(number),
                          1.0 / count,
                          path(
                                  inflows,
                                  steps,
                                  (step, regime) ->
                                      inflows.sample(step, regime, random.nextDouble()))
                              .steps()))
              .iterator();
        });
  }

  /** Every path. A tree too large to walk is bad input. */
  public static Scenarios tree(SystemModel model) {
    int steps = steps(model.problem());
    double count = model.process().scenarios(steps);
    if (count > MOST_TREE_PATHS) {
      String size =
          Double.isFinite(count) ? String.format(Locale.ROOT, "%.3g", count) : "over 1e308";
      throw new BadInputException(
          "The whole tree has "
              + size
              + " scenarios, and at most 100 million can be simulated. Take a sample");
    }
    return new Scenarios(
        Sampling.TREE, (long) count, steps, 0, () -> new TreeWalk(model.process(), steps));
  }

  /** One sequence for each starting year. A study without a history is bad input. */
  public static Scenarios history(ResolvedInput input) {
    int steps = steps(input.problem());
    HistoricalSequences sequences = new HistoricalSequences(input, steps);
    return new Scenarios(Sampling.HISTORY, sequences.count(), steps, 0, sequences);
  }

  /**
   * Draws of the distribution behind a model's outcomes. A model without one is bad input.
   *
   * @param study the file of the study that the model was made from
   */
  public static Scenarios outOfSample(SystemModel model, Path study, long count, long seed) {
    int steps = steps(model.problem());
    return new Scenarios(
        Sampling.OUT_OF_SAMPLE,
        count,
        steps,
        seed,
        new FreshSequences(model, study, steps, count, seed));
  }

  /** The same inflows, with the Markov states that another inflow model gives them. */
  public Scenarios seenBy(Inflows model) {
    return new Scenarios(
        sampling,
        count,
        steps,
        seed,
        () ->
            StreamSupport.stream(all.spliterator(), false)
                .map(
                    scenario ->
                        new Scenario(
                            scenario.name(),
                            scenario.probability(),
                            IntStream.range(0, steps)
                                .mapToObj(
                                    step ->
                                        Regimes.observed(
                                            model.at(step), scenario.steps().get(step).noise()))
                                .toList()))
                .iterator());
  }

  /** The path on which {@code choice} picks an outcome for each step and regime before it. */
  static Scenario path(Inflows inflows, int steps, IntBinaryOperator choice) {
    List<Outcome> path = new ArrayList<>(steps);
    Values lags = inflows.initialLags();
    double probability = 1;
    int regime = 0;
    for (int step = 0; step < steps; step++) {
      Outcome outcome = inflows.outcomes(step, regime).get(choice.applyAsInt(step, regime));
      Values inflow = inflows.at(step).inflow(outcome, lags);
      lags = Inflows.shift(lags, inflow);
      probability *= outcome.probability();
      regime = outcome.regime();
      path.add(new Outcome(1, inflow, regime));
    }
    return new Scenario("", probability, path);
  }
}
