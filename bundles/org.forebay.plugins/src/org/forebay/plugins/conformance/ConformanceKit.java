package org.forebay.plugins.conformance;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.solver.Options;
import org.forebay.solver.stages.ModelSolver;

/** Runs every check on every generated system that a solver accepts. */
public final class ConformanceKit {
  /** How long one check on one system may take, unless the user says otherwise. */
  public static final Duration PATIENCE = Duration.ofMinutes(2);

  private interface Test {
    void run(Examination trial) throws IOException;
  }

  private record Promise(String name, Test test) {}

  private static final List<Promise> PROMISES =
      List.of(
          new Promise("valid bounds", BoundsCheck::check),
          new Promise("feasible decisions", FeasibilityCheck::check),
          new Promise("repeatability", RepeatChecks::secondSolve),
          new Promise("stored policy", RepeatChecks::storedPolicy),
          new Promise("cancellation", CancellationCheck::check));

  private final SolverCatalog catalog;
  private final String id;
  private final Map<String, String> options;
  private final Duration patience;
  private boolean stuck;

  /** A kit for one solver, with some of its options set. */
  public ConformanceKit(
      SolverCatalog catalog, String id, Map<String, String> options, Duration patience) {
    this.catalog = catalog;
    this.id = id;
    this.options = Map.copyOf(options);
    this.patience = patience;
  }

  /**
   * Runs the checks. An unknown solver or option is bad input.
   *
   * @throws CancellationException if {@code cancelled} turns true
   */
  public Report run(BooleanSupplier cancelled) {
    Options resolved = catalog.descriptor(id).resolve(options);
    ModelSolver solver = catalog.solver(id);
    Map<String, Examination> trials = new LinkedHashMap<>();
    List<String> refused = new ArrayList<>();
    for (Specimen specimen : Specimen.all()) {
      catalog
          .missingCapabilities(id, specimen.model())
          .or(() -> solver.refusal(specimen.model(), resolved))
          .ifPresentOrElse(
              reason -> refused.add(specimen.name() + ": " + reason),
              () ->
                  trials.put(
                      specimen.name(),
                      new Examination(
                          solver, catalog.readsProblems(id), specimen.model(), resolved)));
    }
    stuck = false;
    List<Report.Check> checks = new ArrayList<>();
    for (Promise promise : PROMISES) {
      checks.add(check(promise, trials, cancelled));
    }
    return new Report(id, checks.stream().allMatch(Report.Check::passed), checks, refused);
  }

  /** A solve that does not return cannot be stopped, so no other is started after it. */
  private Report.Check check(
      Promise promise, Map<String, Examination> trials, BooleanSupplier cancelled) {
    List<String> faults = new ArrayList<>();
    int systems = 0;
    for (var trial : trials.entrySet()) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      if (!stuck) {
        systems++;
        fault(promise.test(), trial.getValue())
            .ifPresent(fault -> faults.add(trial.getKey() + ": " + fault));
      }
    }
    return new Report.Check(promise.name(), systems > 0 && faults.isEmpty(), systems, faults);
  }

  private Optional<String> fault(Test test, Examination trial) {
    FutureTask<Examination> task =
        new FutureTask<>(
            () -> {
              test.run(trial);
              return trial;
            });
    Thread.ofPlatform().daemon().name("conformance of " + id).start(task);
    try {
      task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
      return Optional.empty();
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      return Optional.of(cause.getMessage() == null ? cause.toString() : cause.getMessage());
    } catch (TimeoutException e) {
      stuck = true;
      task.cancel(true);
      return Optional.of("it did not finish in " + patience.toSeconds() + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
