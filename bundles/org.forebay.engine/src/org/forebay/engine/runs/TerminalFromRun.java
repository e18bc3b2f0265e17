package org.forebay.engine.runs;

import java.nio.file.Path;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.Json;
import org.forebay.engine.StageSpan;
import org.forebay.engine.input.FutureCost;
import org.forebay.engine.input.Variations;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.formulation.Quantities;
import org.forebay.formulation.SystemModel;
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
      SystemModel model,
      Study study,
      @Nullable Path file,
      Supplier<SolverCatalog> catalog,
      Consumer<String> notes) {
    Problem problem = model.problem();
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
              : stepOf(run.model(), StageSpan.of(model, model.stages() - 1));
      if (step >= other.stages().size()) {
        throw new BadInputException(
            "it has %d stages, so no stage %d".formatted(other.stages().size(), step + 1));
      }
      FutureCost future = new FutureCost(run.model(), run.policy(catalog.get()), step);
      int points = run.tablePoints();
      TerminalCost taken =
          switch (reference.getForm()) {
            case TABLE -> future.asTable(points);
            case QUADRATIC -> future.asQuadratic(points);
            case CUTS -> future.asCuts();
          };
      boolean remembers =
          run.model().process().initialLags().size() > 0
              || run.model().process().stages().stream()
                  .anyMatch(stage -> stage.outcomes().size() > 1);
      notes.accept(
          "The terminal cost is the %s of run %s at the end of %s%s.%s"
              .formatted(
                  Json.name(reference.getForm()),
                  reference.getPath(),
                  StageSpan.of(run.model(), step).ending(),
                  remembers
                      ? ", at the expected past inflows and in the likeliest Markov state"
                      : "",
                  heldStates(run.model())));
      return Variations.withTerminal(
          problem, sum(problem.terminal(), reordered(taken, run.model(), model)));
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

  /** Only the reservoirs carry over, so the user is told at what the rest is held. */
  private static String heldStates(SystemModel other) {
    List<String> held =
        other.states().stream()
            .skip(other.problem().hydro().size())
            .filter(state -> !state.name().quantity().equals(Quantities.STORED_ENERGY))
            .map(
                state ->
                    String.format(
                        Locale.ROOT, "%s = %.6g %s", state.name(), state.initial(), state.unit()))
            .toList();
    return held.isEmpty()
        ? ""
        : " It values reservoirs only; the run's other states are held at their initial values: "
            + String.join(", ", held)
            + ".";
  }

  /**
   * The stage that ends on the same date if the run has it, else its first on that day of the year.
   */
  private static int stepOf(SystemModel other, StageSpan end) {
    List<StageSpan> spans = StageSpan.all(other);
    return IntStream.concat(
            IntStream.range(0, spans.size())
                .filter(step -> spans.get(step).next().equals(end.next())),
            IntStream.range(0, spans.size())
                .filter(
                    step ->
                        MonthDay.from(spans.get(step).next()).equals(MonthDay.from(end.next()))))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    end.isMonth() && other.timeline().isMonthly()
                        ? "none of its stages is in the month of " + end + ", where this study ends"
                        : "none of its stages ends on "
                            + end.last()
                            + ", as this study does; change the horizon, or name the stage to take"));
  }

  /** The unit of each plant's storage. A MW-stage is as long as the stages are. */
  private static List<String> units(SystemModel model) {
    String stage = StageSpan.noun(model);
    return model.states().stream()
        .limit(model.problem().hydro().size())
        .map(state -> state.unit().replace("month", stage))
        .toList();
  }

  /** Plants are matched by name. One that only the study has gets no cost. */
  private static TerminalCost reordered(TerminalCost cost, SystemModel other, SystemModel model) {
    Problem from = other.problem();
    Problem to = model.problem();
    List<String> ownNames = to.hydro().stream().map(HydroPlant::name).toList();
    List<String> ownUnits = units(model);
    List<String> otherUnits = units(other);
    List<String> names = from.hydro().stream().map(HydroPlant::name).toList();
    for (HydroPlant plant : from.hydro()) {
      int own = ownNames.indexOf(plant.name());
      if (own < 0 || !ownUnits.get(own).equals(otherUnits.get(names.indexOf(plant.name())))) {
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
