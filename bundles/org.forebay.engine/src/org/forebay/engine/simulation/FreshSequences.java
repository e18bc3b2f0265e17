package org.forebay.engine.simulation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.forebay.engine.input.Problems;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Redraw;
import org.forebay.formulation.SystemModel;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.solver.problem.Inflows;

/**
 * Paths of a run's inflow model on outcomes that its solver never saw. They reach the policy as
 * historical sequences do. A known first inflow stays.
 */
final class FreshSequences implements Iterable<Scenario> {
  /** Keeps the pairing apart from that of a fit with the same seed. */
  private static final long STREAM = 0x0f5a_3b1eL;

  private final SystemModel model;
  private final Study study;
  private final int steps;
  private final long count;
  private final long seed;

  /**
   * @param file the study from which the model was made
   */
  FreshSequences(SystemModel model, Path file, int steps, long count, long seed) {
    this.model = model;
    this.steps = steps;
    this.count = count;
    this.seed = seed;
    if (!Files.exists(file)) {
      throw refusal(file, "the run keeps no copy of its study, which holds the inflow model");
    }
    study = ModelFiles.loadStudy(file);
    Validation.requireValid(study);
    if (!Problems.inflows(study).equals(model.problem().inflows())) {
      throw refusal(file, "its inflows are no longer those that the run solved");
    }
    Redraw.obstacle(study)
        .ifPresent(
            reason -> {
              throw refusal(file, reason);
            });
  }

  private static BadInputException refusal(Path file, String reason) {
    return new BadInputException(file, "cannot be simulated out of sample: " + reason);
  }

  /** The slow work starts here, so that asking whether it can be done is quick. */
  @Override
  public Iterator<Scenario> iterator() {
    Inflows fresh = Problems.inflows(Redraw.of(study, seed ^ STREAM));
    var random = new SplittableRandom(seed ^ STREAM);
    return LongStream.rangeClosed(1, count)
        .mapToObj(number -> sequence(fresh, number, random))
        .iterator();
  }

  private Scenario sequence(Inflows fresh, long number, SplittableRandom random) {
    var path = new ObservedPath(model.ownProcess(), random.nextLong());
    Scenarios.path(fresh, steps, (step, regime) -> fresh.sample(step, regime, random.nextDouble()))
        .steps()
        .forEach(outcome -> path.add(outcome.noise()));
    return new Scenario(Long.toString(number), 1.0 / count, path.steps()).withGroupInflows(model);
  }
}
