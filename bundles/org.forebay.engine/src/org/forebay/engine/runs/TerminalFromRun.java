package org.forebay.engine.runs;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.Json;
import org.forebay.engine.input.FutureCost;
import org.forebay.engine.input.Variations;
import org.forebay.engine.solvers.Capability;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalRun;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;

/** Adds another run's future cost to a problem's terminal cost. */
final class TerminalFromRun {

  private static final long MOST_PLANES = 1_000_000;

  private TerminalFromRun() {}

  /**
   * @param file where the study is, if anywhere
   */
  static Problem added(
      Problem problem,
      Study study,
      @Nullable Path file,
      Supplier<SolverCatalog> catalog,
      Consumer<String> notes) {
    TerminalRun reference = study.getTerminalRun();
    if (reference == null || problem.periodic()) {
      return problem;
    }
    try {
      RunFolder run = RunFolder.open(locate(reference, file));
      Problem other = run.problem();
      int step =
          reference.getStage() > 0
              ? reference.getStage() - 1
              : stepOf(other, problem.month(problem.stages().size() - 1));
      if (step >= other.stages().size()) {
        throw new BadInputException(
            "it has %d stages, so no stage %d".formatted(other.stages().size(), step + 1));
      }
      FutureCost future = new FutureCost(other, run.policy(catalog.get()), step);
      int points = run.tablePoints();
      TerminalCost taken =
          switch (reference.getForm()) {
            case TABLE -> future.asTable(points);
            case QUADRATIC -> future.asQuadratic(points);
            case CUTS -> future.asCuts();
          };
      boolean remembers =
          Capability.MARKOV.neededBy(other) || Capability.AUTOREGRESSIVE.neededBy(other);
      notes.accept(
          "The terminal cost is the %s of run %s at the end of %s%s."
              .formatted(
                  Json.name(reference.getForm()),
                  reference.getPath(),
                  other.month(step),
                  remembers
                      ? ", at the expected past inflows and in the likeliest Markov state"
                      : ""));
      return Variations.withTerminal(
          problem, sum(problem.terminal(), reordered(taken, other, problem)));
    } catch (BadInputException e) {
      throw new BadInputException(
          file == null ? "" : file.toString(),
          "terminal cost from run " + reference.getPath(),
          String.valueOf(e.getMessage()));
    }
  }

  static Path locate(TerminalRun reference, @Nullable Path file) {
    return (file == null
            ? Path.of(reference.getPath())
            : StudyFiles.home(file).resolve(reference.getPath()))
        .toAbsolutePath()
        .normalize();
  }

  /** The same month if the run has it, else its first stage in that month of the year. */
  private static int stepOf(Problem other, YearMonth end) {
    int stages = other.stages().size();
    return IntStream.concat(
            IntStream.range(0, stages).filter(step -> other.month(step).equals(end)),
            IntStream.range(0, stages)
                .filter(step -> other.month(step).getMonth() == end.getMonth()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "none of its stages is in the month of " + end + ", where this study ends"));
  }

  /** Plants are matched by name. One that only the study has gets no cost. */
  private static TerminalCost reordered(TerminalCost cost, Problem from, Problem to) {
    List<String> names = from.hydro().stream().map(HydroPlant::name).toList();
    for (HydroPlant plant : from.hydro()) {
      if (to.hydro().stream()
          .noneMatch(own -> own.name().equals(plant.name()) && own.kind() == plant.kind())) {
        throw new BadInputException(
            "it depends on plant "
                + plant.name()
                + ", which this study lacks or has in other units");
      }
    }
    int[] place = to.hydro().stream().mapToInt(plant -> names.indexOf(plant.name())).toArray();
    return new TerminalCost(
        IntStream.of(place)
            .mapToObj(k -> k < 0 ? CostFunction.ZERO : cost.byPlant().get(k))
            .toList(),
        cost.planes().stream()
            .map(
                plane ->
                    new TerminalCost.Plane(
                        plane.intercept(),
                        Values.from(
                            place.length, i -> place[i] < 0 ? 0 : plane.slopes().get(place[i]))))
            .toList());
  }

  /** A plant can hold one function, so a piecewise one that meets another goes into the planes. */
  static TerminalCost sum(TerminalCost own, TerminalCost taken) {
    List<TerminalCost.Plane> planes = sum(own.planes(), taken.planes());
    List<CostFunction> byPlant = new ArrayList<>();
    int plants = own.byPlant().size();
    for (int i = 0; i < plants; i++) {
      CostFunction a = own.byPlant().get(i);
      CostFunction b = taken.byPlant().get(i);
      if (a.equals(CostFunction.ZERO) || b.equals(CostFunction.ZERO)) {
        byPlant.add(a.equals(CostFunction.ZERO) ? b : a);
      } else if (a instanceof CostFunction.Quadratic p && b instanceof CostFunction.Quadratic q) {
        byPlant.add(
            new CostFunction.Quadratic(
                p.constant() + q.constant(),
                p.linear() + q.linear(),
                p.quadratic() + q.quadratic()));
      } else {
        boolean firstBends = a instanceof CostFunction.Piecewise;
        byPlant.add(firstBends ? b : a);
        planes = sum(planes, lines((CostFunction.Piecewise) (firstBends ? a : b), i, plants));
      }
    }
    return new TerminalCost(byPlant, planes);
  }

  private static List<TerminalCost.Plane> lines(
      CostFunction.Piecewise cost, int plant, int plants) {
    return cost.points().stream()
        .limit(cost.points().size() - 1L)
        .mapToObj(
            x ->
                new TerminalCost.Plane(
                    cost.value(x) - cost.slope(x) * x,
                    Values.from(plants, i -> i == plant ? cost.slope(x) : 0)))
        .toList();
  }

  /** The sum of two maxima is the maximum over all pairs. */
  private static List<TerminalCost.Plane> sum(
      List<TerminalCost.Plane> first, List<TerminalCost.Plane> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    if ((long) first.size() * second.size() > MOST_PLANES) {
      throw new BadInputException(
          "with the study's own terminal cuts it would make over a million planes; drop one of the two");
    }
    return first.stream()
        .flatMap(
            a ->
                second.stream()
                    .map(
                        b ->
                            new TerminalCost.Plane(
                                a.intercept() + b.intercept(),
                                Values.from(
                                    a.slopes().size(),
                                    i -> a.slopes().get(i) + b.slopes().get(i)))))
        .toList();
  }
}
