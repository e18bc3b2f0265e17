package org.forebay.engine.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.engine.EngineFailure;
import org.forebay.engine.input.FutureCost;
import org.forebay.engine.input.Variations;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/**
 * Splits the distance between two runs' future costs by cause. The reference's solver solves the
 * other run's problem, then again after each of three changes that bring it to the reference's: the
 * information structure, the inflow outcomes and the terminal cost.
 */
final class Attribution {
  private record Solved(SystemModel model, Policy policy) {}

  private final SolverCatalog catalog;
  private final Contender reference;
  private final SolveContext context;

  Attribution(SolverCatalog catalog, Contender reference, int threads, RunListener listener) {
    this.catalog = catalog;
    this.reference = reference;
    context =
        new SolveContext() {
          @Override
          public int threads() {
            return threads;
          }

          @Override
          public boolean cancelled() {
            return listener.cancelled();
          }

          @Override
          public void progress(String task, double done) {
            listener.progress("Splitting the distance", done);
          }
        };
  }

  /**
   * Empty if the set-ups are the same. A split that cannot be made is bad input, with the reason.
   */
  List<Comparison.Split> split(Contender other) {
    Problem own = other.problem();
    int offset = reference.offsetOf(other);
    int steps = own.stages().size();
    if (own.periodic()
        ? offset != 0 || reference.problem().stages().size() != steps
        : (long) offset + steps > reference.reach()) {
      throw new BadInputException("its horizon does not lie within that of " + reference.label());
    }
    if (!other.isHydroAlone() || !reference.isHydroAlone()) {
      if (other.hasSameStages(reference) && own.terminal().equals(reference.problem().terminal())) {
        return List.of();
      }
      throw new BadInputException(
          "causes are told apart only where reservoirs are the only states and inflows all that is drawn");
    }
    Problem informed = Variations.withInformation(own, reference.problem().information());
    Problem branched = Variations.withInflows(informed, referenceInflows(offset, steps));
    Problem closed =
        own.periodic()
            ? branched
            : Variations.withTerminal(branched, reference.closingAfter(offset + steps - 1));
    if (closed.equals(own)) {
      return List.of();
    }
    Map<Problem, Solved> solved = new HashMap<>();
    if (other.run().record().solver().equals(reference.run().record().solver())
        && other.run().record().options().equals(reference.run().record().options())) {
      solved.put(own, new Solved(other.model(), other.policy()));
    }
    if (reference.model().elements().equals(other.model().elements())) {
      solved.put(reference.problem(), new Solved(reference.model(), reference.policy()));
    }
    List<Solved> chain =
        Stream.of(own, informed, branched, closed)
            .map(
                problem ->
                    solved.computeIfAbsent(problem, unused -> solve(other.model().with(problem))))
            .toList();
    return IntStream.range(0, steps)
        .mapToObj(step -> stage(other, chain, step, reference.future(offset + step)))
        .toList();
  }

  private Inflows referenceInflows(int offset, int steps) {
    Inflows all = reference.problem().inflows();
    InflowStage first = all.at(offset);
    return new Inflows(
        new InflowStage(List.of(first.outcomes().getFirst()), first.lagCoefficients()),
        IntStream.range(offset, offset + steps)
            .mapToObj(step -> all.stages().get(step % all.stages().size()))
            .toList(),
        all.initialLags());
  }

  private Solved solve(SystemModel model) {
    String id = reference.run().record().solver();
    Options options = reference.run().options(catalog);
    catalog
        .refusal(id, model, options.values())
        .ifPresent(
            reason -> {
              throw new BadInputException(reason);
            });
    try {
      Solution solution = catalog.solver(id).solve(model, options, context);
      Policy policy = solution.policy();
      if (solution.status() == Solution.Status.CANCELLED) {
        throw new CancellationException("The comparison was cancelled");
      }
      if (policy == null) {
        throw new BadInputException("solver " + id + " stopped before it had a policy");
      }
      return new Solved(model, policy);
    } catch (IOException e) {
      throw new EngineFailure("Solver " + id + " failed: " + e.getMessage(), e);
    }
  }

  private static Comparison.Split stage(
      Contender other, List<Solved> chain, int step, FutureCost target) {
    List<Values> curves = new ArrayList<>(List.of(Contender.curve(other.future(step), target)));
    chain.forEach(
        link ->
            curves.add(Contender.curve(new FutureCost(link.model(), link.policy(), step), target)));
    curves.add(Contender.curve(target, target));
    return new Comparison.Split(
        other.label(),
        step + 1,
        other.span(step).month(),
        other.span(step).date(),
        other.span(step).days(),
        causes(curves, curve -> curve.get(curve.size() - 1)),
        causes(curves, curve -> curve.stream().average().orElse(0)));
  }

  private static Comparison.Causes causes(List<Values> curves, ToDoubleFunction<Values> measure) {
    double[] v = curves.stream().mapToDouble(measure).toArray();
    return new Comparison.Causes(
        v[0] - v[5], v[0] - v[1], v[1] - v[2], v[2] - v[3], v[3] - v[4], v[4] - v[5]);
  }
}
