package org.forebay.benders;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Decomposition;
import org.forebay.lp.LpCounts;
import org.forebay.programs.FirstPrice;
import org.forebay.programs.Workers;
import org.forebay.solver.Cut;
import org.forebay.solver.Iteration;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.UpperBound;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/** Runs DDP or SDDP to its end. */
public final class Benders {
  /** Shares of a time limit that are kept for the last upper bound, by its kind. */
  private static final double SAMPLE_SHARE = 0.1;

  private static final double CERTIFY_SHARE = 1.0 / 3;

  /** The bounds have crossed, so the cuts or the costs are wrong. */
  private static final class Crossed extends IllegalStateException {
    private static final long serialVersionUID = 1;

    Crossed(double lower, double upper) {
      super(
          "The lower bound, "
              + lower
              + ", is above the upper bound, "
              + upper
              + ", so neither can be trusted. The study's numbers may span too wide a range");
    }
  }

  private final StageModel problem;
  private final Settings settings;
  private final SolveContext context;
  private final Workers workers;
  private final Clock clock;
  private final List<String> notes = new ArrayList<>();
  private final boolean exactModel;
  private Standing progress = Standing.START;

  /** Whether the cuts began as those of an earlier run. */
  private boolean inherited;

  private boolean stalled;

  /** What the last iteration took, or zero. */
  private double lastSeconds;

  private Benders(StageModel problem, Settings settings, SolveContext context, Workers workers) {
    this.problem = problem;
    this.settings = settings;
    this.context = context;
    this.workers = workers;
    exactModel = problem.convex();
    clock = new Clock(settings.timeLimit(), workers);
  }

  /** Why a problem cannot be trained with these settings, if so. */
  public static Optional<String> refusal(StageModel problem, Settings settings) {
    Optional<String> uncertifiable = InnerBound.refusal(problem);
    if (settings.certifyPoints() > 0 && uncertifiable.isPresent()) {
      return uncertifiable;
    }
    return Footprint.refusal(problem, settings, Runtime.getRuntime().maxMemory());
  }

  /** Reads a policy that a training wrote. */
  public static ModelPolicy readPolicy(StageModel problem, Settings settings, InputStream in)
      throws IOException {
    return new CutPolicy(CutFile.read(problem, in).cuts(), settings);
  }

  /** Trains, with the passes of a sampled run computed by a runner from the factory. */
  public static Solution run(
      StageModel problem, Settings settings, SolveContext context, PassRunner.Factory runners)
      throws IOException {
    try (Workers workers = new Workers(context.threads(), context::cancelled)) {
      return new Benders(problem, settings, context, workers).run(runners);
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
    try {
      return run(cuts, runners);
    } catch (Crossed crossed) {
      if (!inherited) {
        throw crossed;
      }
      return run(afresh(cuts, "they gave a lower bound above the upper bound"), runners);
    }
  }

  private Solution run(Approximation cuts, PassRunner.Factory runners) throws IOException {
    if (settings.walksTree(problem)) {
      return train(cuts, new TreeScheme(cuts, settings, workers));
    }
    PassRunner runner = runners.open(cuts, settings, workers);
    return train(
        cuts,
        new SampledScheme(cuts, settings, workers, runner, context, progress.confirmations()));
  }

  /** Drops the cuts of an earlier run, and the bounds that rest on them. */
  private Approximation afresh(Approximation cuts, String reason) {
    notes.add(
        "The cuts that this run began with were dropped after "
            + progress.iterations()
            + " iterations, since "
            + reason
            + ". The bounds of those iterations do not hold.");
    inherited = false;
    progress =
        progress
            .checked(Double.NEGATIVE_INFINITY, null, false, clock.seconds(), LpCounts.ZERO)
            .with(progress.confirmations(), Drift.NONE);
    return untrained(cuts.model());
  }

  private Approximation untrained(Decomposition model) {
    Approximation cuts = new Approximation(model);
    if (!settings.walksTree(problem)) {
      cuts.tether().tie(settings.tether());
    }
    return cuts;
  }

  private Approximation begin() throws IOException {
    Optional<InputStream> checkpoint = context.resumeFrom();
    if (checkpoint.isPresent()) {
      try (InputStream in = checkpoint.get()) {
        CutFile file = CutFile.read(problem, in);
        progress = file.progress();
        clock.resume(progress.seconds());
        inherited = true;
        return file.holds()
            ? file.cuts()
            : afresh(file.cuts(), "they were made for higher penalties");
      }
    }
    clock.allow(0.5, 0);
    Decomposition model =
        new Decomposition(problem, OperatingPoints.of(problem, settings, workers, context));
    Approximation cuts = untrained(model);
    // Cuts of another run were made for another linear model of the head.
    List<Cut> given = exactModel ? context.startingCuts() : List.of();
    List<NewCut> taken =
        given.stream()
            .filter(cut -> !model.isLast(cut.step()))
            .map(cut -> model.after(cut.step()).cut(cut))
            .toList();
    cuts.offer(taken, 0, settings.cuts(), workers);
    inherited = !taken.isEmpty();
    LpCounts swept = FirstSweep.run(context.steeringCuts(), cuts, settings, workers);
    progress = progress.checked(Double.NEGATIVE_INFINITY, null, false, 0, swept);
    return cuts;
  }

  private Solution train(Approximation cuts, Scheme scheme) throws IOException {
    Closure closure = new Closure(settings.gap(), cuts.model().costSize());
    Workload work = Workload.of(cuts, settings);
    Solution.Status status;
    try {
      status = iterate(cuts, scheme, closure, work);
      if (exactModel && bounded() && !progress.converged()) {
        finish(cuts, scheme, closure, status == Solution.Status.TIME_LIMIT);
        status = progress.converged() ? Solution.Status.CONVERGED : status;
      }
    } catch (Workers.Cancelled stopped) {
      status = Solution.Status.CANCELLED;
    }
    boolean policy = bounded() || status != Solution.Status.CANCELLED;
    double lower = policy ? cuts.model().leastCost() : Double.NaN;
    if (policy && !bounded()) {
      notes.add(
          "The time ran out before one iteration was done, so the policy gives water no future"
              + " value.");
    }
    Remarks remarks = new Remarks(problem, settings, cuts, progress, stalled);
    notes.addAll(remarks.notes(drifts()));
    if (drifts() && bounded()) {
      progress.drift().note(mark(cuts), work).ifPresent(notes::add);
    }
    return new Solution(
        status,
        bounded() ? progress.lower() : lower,
        exactModel,
        exactModel ? progress.upper() : null,
        progress.iterations(),
        progress.counts().solves(),
        policy ? new CutPolicy(cuts, settings) : null,
        remarks.counters(),
        notes);
  }

  /** Whether an iteration has run on the present cuts. */
  private boolean bounded() {
    return progress.lower() > Double.NEGATIVE_INFINITY;
  }

  private boolean certifies() {
    return settings.certifyPoints() > 0 && !settings.walksTree(problem);
  }

  /** Whether the run has no upper bound, so that only its {@link Drift} can stop it. */
  private boolean drifts() {
    return problem.riskAverse() && !settings.walksTree(problem) && !certifies();
  }

  private Drift.Mark mark(Approximation cuts) {
    return new Drift.Mark(
        progress.iterations(),
        progress.lower(),
        FirstPrice.of(problem, new CutPolicy(cuts, settings)));
  }

  private boolean hasSettled(Workload work) {
    return drifts() && progress.drift().stalled(progress.iterations(), settings.gap(), work);
  }

  private Solution.Status iterate(Approximation cuts, Scheme scheme, Closure closure, Workload work)
      throws IOException {
    boolean samples = exactModel && !settings.walksTree(problem) && !problem.riskAverse();
    double share = 1 - (certifies() ? CERTIFY_SHARE : samples ? SAMPLE_SHARE : 0);
    UpperBound last = progress.upper();
    if (last != null) {
      // Resumed: what a checkpoint says of its bounds must hold for this run too.
      adopt(
          last,
          progress.converged() && closure.closed(progress.lower(), last.value()),
          scheme,
          closure);
    }
    try {
      clock.allow(share, 0);
      if (bounded() && progress.upper() == null) {
        // Resumed: the time may have run out during this iteration's test.
        check(cuts, scheme, closure);
      }
      while (!progress.converged()
          && (progress.iterations() < settings.iterations() || !bounded())) {
        clock.allow(bounded() ? share : 1, bounded() ? 0 : Clock.GRACE);
        workers.check();
        if (!nextFits(work)) {
          context.keep(new CutFile(cuts, progress)::write);
          return Solution.Status.TIME_LIMIT;
        }
        step(cuts, scheme, closure, work);
        stalled =
            settings.gap() > 0 && !progress.converged() && (scheme.stalled() || hasSettled(work));
        if (stalled) {
          context.keep(new CutFile(cuts, progress)::write);
          break;
        }
      }
      return progress.converged() ? Solution.Status.CONVERGED : Solution.Status.ITERATION_LIMIT;
    } catch (Workers.Late late) {
      context.keep(new CutFile(cuts, progress)::write);
      return Solution.Status.TIME_LIMIT;
    }
  }

  /** An iteration in lockstep takes minutes, so a hopeless one is not begun. */
  private boolean nextFits(Workload work) {
    int done = progress.iterations();
    double next = lastSeconds * work.growthAfter(done);
    if (clock.fits(next)) {
      return true;
    }
    notes.add(Remarks.notBegun(work.pathsOf(done + 1), clock.seconds() + next));
    return false;
  }

  private void step(Approximation cuts, Scheme scheme, Closure closure, Workload work)
      throws IOException {
    double began = clock.seconds();
    double first = scheme.iterate(progress.iterations() + 1, progress.lower());
    lastSeconds = clock.seconds() - began;
    progress = progress.next(first, clock.seconds(), scheme.takeCounts());
    if (drifts() && Drift.due(progress.iterations(), work)) {
      progress = progress.with(progress.confirmations(), progress.drift().plus(mark(cuts)));
    }
    try {
      check(cuts, scheme, closure);
    } finally {
      context.iteration(
          new Iteration(
              progress.iterations(),
              progress.seconds(),
              progress.lower(),
              exactModel ? progress.upper() : null,
              progress.counts().solves()));
    }
    context.offer(new CutFile(cuts, progress)::write);
  }

  /** A run that is to be certified stops on its certificate, which a sample only calls for. */
  private void check(Approximation cuts, Scheme scheme, Closure closure) throws IOException {
    if (scheme.thrifty() && !certifies()) {
      clock.allow(1, 0);
    }
    double lower = progress.lower();
    UpperBound upper = scheme.check(progress.iterations(), value -> closure.closed(lower, value));
    if (upper != null && certifies() && closure.closed(lower, upper.value())) {
      upper = InnerBound.of(cuts, settings, workers, context);
    }
    adopt(upper, upper != null && closure.closed(lower, upper.value()), scheme, closure);
  }

  /** Works out the last upper bound. A sample closes the gap only if it is drawn as a test. */
  private void finish(Approximation cuts, Scheme scheme, Closure closure, boolean timeIsUp)
      throws IOException {
    UpperBound last = progress.upper();
    if (last != null && last.kind() != UpperBound.Kind.STATISTICAL) {
      return;
    }
    clock.allow(1, Clock.GRACE);
    try {
      if (certifies()) {
        UpperBound upper = InnerBound.of(cuts, settings, workers, context);
        adopt(upper, closure.closed(progress.lower(), upper.value()), scheme, closure);
      } else if (timeIsUp && scheme.thrifty()) {
        context.progress("Testing the policy's cost", 0);
        UpperBound upper = scheme.lastTest(progress.iterations());
        adopt(
            upper,
            upper != null && closure.closed(progress.lower(), upper.value()),
            scheme,
            closure);
        // A resumed run must know that this test has used its error rate.
        context.keep(new CutFile(cuts, progress)::write);
      } else {
        context.progress("Estimating the policy's cost", 0);
        adopt(scheme.finalBound(progress.iterations()), false, scheme, closure);
      }
    } catch (Workers.Late late) {
      if (certifies()) {
        notes.add("The time limit left no room to certify the result.");
      } else if (last == null) {
        notes.add("The time limit left no room to estimate the policy's cost.");
      }
    }
  }

  private void adopt(@Nullable UpperBound upper, boolean closed, Scheme scheme, Closure closure) {
    double lower = progress.lower();
    if (upper != null && closure.crossed(lower, upper)) {
      throw new Crossed(lower, upper.value());
    }
    progress =
        progress
            .checked(
                closure.lower(lower, upper),
                closure.upper(lower, upper),
                closed,
                clock.seconds(),
                scheme.takeCounts())
            .with(scheme.confirmations(), progress.drift());
  }
}
