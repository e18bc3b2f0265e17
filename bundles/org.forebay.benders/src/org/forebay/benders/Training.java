package org.forebay.benders;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Decomposition;
import org.forebay.solver.Cut;
import org.forebay.solver.Iteration;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.UpperBound;
import org.forebay.solver.problem.Problem;

/** Runs DDP or SDDP to its end. */
public final class Training {
  private final Problem problem;
  private final Settings settings;
  private final SolveContext context;
  private final Workers workers;
  private final long began = System.nanoTime();
  private final boolean exactModel;
  private Progress progress = Progress.START;

  private Training(Problem problem, Settings settings, SolveContext context, Workers workers) {
    this.problem = problem;
    this.settings = settings;
    this.context = context;
    this.workers = workers;
    exactModel = !problem.headDependent();
  }

  /** Why a problem cannot be trained with these settings, if so. */
  public static Optional<String> refusal(Problem problem, Settings settings) {
    Optional<String> uncertifiable = InnerBound.refusal(problem);
    if (settings.certifyPoints() > 0 && uncertifiable.isPresent()) {
      return uncertifiable;
    }
    return Footprint.refusal(problem, settings, Runtime.getRuntime().maxMemory());
  }

  /** Reads a policy that a training wrote. */
  public static Policy readPolicy(Problem problem, Settings settings, InputStream in)
      throws IOException {
    return new CutPolicy(CutFile.read(problem, in).cuts(), settings);
  }

  /** Trains, with the passes of a sampled run computed by a runner from the factory. */
  public static Solution run(
      Problem problem, Settings settings, SolveContext context, PassRunner.Factory runners)
      throws IOException {
    try (Workers workers = new Workers(context.threads(), context::cancelled)) {
      return new Training(problem, settings, context, workers).run(runners);
    }
  }

  private Solution run(PassRunner.Factory runners) throws IOException {
    Approximation cuts;
    try {
      cuts = begin();
    } catch (Workers.Cancelled early) {
      return new Solution(
          Solution.Status.CANCELLED, Double.NaN, false, null, 0, 0, null, Map.of(), List.of());
    }
    if (settings.walksTree(problem)) {
      return train(cuts, new TreeScheme(cuts, settings, workers));
    }
    try (PassRunner runner = runners.open(cuts, settings, workers)) {
      return train(cuts, new SampledScheme(cuts, settings, workers, runner));
    }
  }

  private Approximation begin() throws IOException {
    Optional<InputStream> checkpoint = context.resumeFrom();
    if (checkpoint.isPresent()) {
      try (InputStream in = checkpoint.get()) {
        CutFile file = CutFile.read(problem, in);
        progress = file.progress();
        return file.cuts();
      }
    }
    Decomposition model =
        new Decomposition(problem, HeadFit.of(problem, settings, workers, context));
    Approximation cuts = new Approximation(model);
    // Cuts of another run were made for another linear model of the head.
    for (Cut cut : exactModel ? context.startingCuts() : List.<Cut>of()) {
      if (!model.isLast(cut.step())) {
        cuts.pool(cut.step(), cut.trial().regime()).offer(model.space().adopt(cut), 0);
      }
    }
    return cuts;
  }

  private Solution train(Approximation cuts, Scheme scheme) throws IOException {
    double secondsBefore = progress.seconds();
    UpperBound upper = null;
    Solution.Status status = Solution.Status.CANCELLED;
    try {
      while (stop().isEmpty()) {
        workers.checkCancelled();
        Scheme.Bounds bounds = scheme.iterate(progress.iterations() + 1, progress.lower());
        // Selection may drop a cut that the last bound rested on; that bound still holds.
        progress =
            new Progress(
                progress.iterations() + 1,
                secondsBefore + (System.nanoTime() - began) / 1e9,
                Math.max(progress.lower(), bounds.lower()),
                bounds.upper(),
                bounds.converged(),
                progress.counts().plus(scheme.takeCounts()));
        context.iteration(
            new Iteration(
                progress.iterations(),
                progress.seconds(),
                progress.lower(),
                exactModel ? bounds.upper() : null,
                progress.counts().solves()));
        context.offer(new CutFile(cuts, progress)::write);
      }
      upper = exactModel ? upperBound(cuts, scheme) : null;
      status = stop().orElseThrow();
    } catch (Workers.Cancelled stopped) {
      upper = exactModel ? progress.upper() : null;
    }
    boolean trained = progress.iterations() > 0;
    return new Solution(
        status,
        trained ? progress.lower() : Double.NaN,
        exactModel,
        upper,
        progress.iterations(),
        progress.counts().solves(),
        trained ? new CutPolicy(cuts, settings) : null,
        counters(cuts),
        notes());
  }

  private Optional<Solution.Status> stop() {
    if (progress.converged()) {
      return Optional.of(Solution.Status.CONVERGED);
    }
    if (progress.iterations() >= settings.iterations()) {
      return Optional.of(Solution.Status.ITERATION_LIMIT);
    }
    boolean late = settings.timeLimit() > 0 && progress.seconds() >= settings.timeLimit();
    return late ? Optional.of(Solution.Status.TIME_LIMIT) : Optional.empty();
  }

  private @Nullable UpperBound upperBound(Approximation cuts, Scheme scheme) throws IOException {
    UpperBound last = progress.upper();
    if (last != null && last.kind() == UpperBound.Kind.EXACT) {
      return last;
    }
    if (settings.certifyPoints() > 0) {
      return UpperBound.certain(
          UpperBound.Kind.DETERMINISTIC,
          new InnerBound(cuts, settings, workers, context).compute());
    }
    if (last != null) {
      return last;
    }
    context.progress("Estimating the policy's cost", 0);
    return scheme.finalBound(progress.iterations());
  }

  private Map<String, Long> counters(Approximation cuts) {
    Map<String, Long> counters = new TreeMap<>();
    counters.put("cuts", cuts.trained().stream().mapToLong(CutPool::size).sum());
    counters.put("cuts_selected", cuts.trained().stream().mapToLong(CutPool::selectedSize).sum());
    counters.put("pivots", progress.counts().pivots());
    counters.put("recoveries_by_refactorising", progress.counts().refactorisations());
    counters.put("recoveries_by_cold_start", progress.counts().coldStarts());
    counters.put("recoveries_by_ojalgo", progress.counts().fallbacks());
    if (!settings.walksTree(problem)) {
      counters.put("paths", (long) settings.paths());
    }
    return counters;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!exactModel) {
      notes.add(
          (settings.followHead()
                  ? "Production was made linear about each stage's mean operating point"
                  : "Productivity was held constant")
              + ", so the objective is an estimate. The simulated cost is under the true physics.");
    }
    if (problem.risk().averse() && !settings.walksTree(problem) && settings.certifyPoints() == 0) {
      notes.add("Samples cannot bound a risk-averse cost, so this run stops only at its limits.");
    }
    return notes;
  }
}
