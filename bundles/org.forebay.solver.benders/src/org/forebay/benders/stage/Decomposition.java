package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.benders.cuts.Coordinates;
import org.forebay.programs.FutureFloor;
import org.forebay.programs.Position;
import org.forebay.programs.ProgramAssembly;
import org.forebay.programs.ReducedStage;
import org.forebay.programs.StageProgram;
import org.forebay.programs.StateSpace;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.RandomEntry;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.StateVariable;

/**
 * A stage model as programs for the kernel, which are built when first needed. Threads share it.
 */
public final class Decomposition {
  /** The programs of one form of a stage. */
  private final class Programs {

    final Map<List<Double>, StageProgram> byProbabilities = new ConcurrentHashMap<>();
    final StageProgram oneOutcome;
    volatile @Nullable StageProgram afterCommitment;

    Programs(int step, StageProblem problem) {
      oneOutcome = assembly(step, problem).build();
    }
  }

  private final StageModel source;
  private final StateSpace space;
  private final ReducedStage.Reducer reducer;
  private final List<Values> points;
  private final double[] floor;
  private final Reservoirs reservoirs;
  private final List<LagStep> lags = new ArrayList<>();
  private final double leastTerminalPlane;
  private final List<List<StageOutcomes>> outcomes = new ArrayList<>();
  private final List<List<StageProblem[]>> problems = new ArrayList<>();
  private final List<Map<StageProblem, Programs>> programs = new ArrayList<>();
  private final Map<StageProblem, ReducedStage> reduced =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /**
   * Decomposes a model, given by stage the values about which its nonlinear terms are made linear.
   */
  public Decomposition(StageModel source, List<Values> points) {
    this.source = source;
    this.points = points;
    space = new StateSpace(source);
    reducer = new ReducedStage.Reducer(space);
    double[] least = new double[stages()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double[] worth = source.randomEntries().stream().mapToDouble(RandomEntry::worth).toArray();
    Map<List<Object>, StageOutcomes> known = new HashMap<>();
    List<Set<StageProblem>> allForms = new ArrayList<>();
    for (int step = 0; step < stages() + (periodic() ? 1 : 0); step++) {
      programs.add(Collections.synchronizedMap(new IdentityHashMap<>()));
      outcomes.add(new ArrayList<>());
      problems.add(new ArrayList<>());
      allForms.add(Collections.newSetFromMap(new IdentityHashMap<>()));
      for (List<Outcome> list : source.process().at(step).outcomes()) {
        StageProblem[] byOutcome = new StageProblem[list.size()];
        Map<StageProblem, Integer> forms = new IdentityHashMap<>();
        List<Integer> form = new ArrayList<>();
        for (int k = 0; k < byOutcome.length; k++) {
          byOutcome[k] = source.stage(step, list.get(k).noise());
          form.add(forms.computeIfAbsent(byOutcome[k], unused -> forms.size()));
        }
        for (StageProblem problem : forms.keySet()) {
          least[step % stages()] = Math.min(least[step % stages()], reduced(problem).leastCost());
        }
        problems.getLast().add(byOutcome);
        allForms.getLast().addAll(forms.keySet());
        outcomes
            .getLast()
            .add(
                known.computeIfAbsent(
                    List.of(list, form), unused -> new StageOutcomes(list, form, worth)));
      }
    }
    List<Coordinates> between = Relevance.of(source, space, allForms);
    for (int step = 0; step < allForms.size(); step++) {
      lags.add(
          new LagStep(
              between.get(step),
              between.get(periodic() ? listed(step + 1) : step + 1),
              source.process().at(step).lagCoefficients(),
              worth.length));
    }
    floor = FutureFloor.fromEachStage(source, least);
    leastTerminalPlane = FutureFloor.ofPlanes(source);
    reservoirs = new Reservoirs(this);
  }

  /** The model. */
  public StageModel source() {
    return source;
  }

  /** The number of a step's equations. */
  public int equations(int step) {
    return problem(step, 0, 0).equations().size();
  }

  /** The first of the last stages that are all less than half the size of the first, or none. */
  public int firstSmallStage() {
    int border = stages();
    while (border > 1 && 2 * equations(border - 1) < equations(0)) {
      border--;
    }
    return border;
  }

  /** Its many states of one kind. */
  public Reservoirs reservoirs() {
    return reservoirs;
  }

  /** Its coordinates. */
  public StateSpace space() {
    return space;
  }

  /** By stage, the values about which nonlinear terms are made linear; empty if there are none. */
  public List<Values> points() {
    return points;
  }

  /** The number of stages, or of those in a cycle. */
  public int stages() {
    return source.stages();
  }

  /** Whether the stages repeat. */
  public boolean periodic() {
    return source.periodic();
  }

  /** Whether nothing but the terminal cost follows a step. */
  public boolean isLast(int step) {
    return source.isLast(step);
  }

  /** How a step's outcomes are weighed. */
  public Risk risk(int step) {
    return source.risk(step);
  }

  /** The coordinates in which a step starts. */
  public Coordinates before(int step) {
    return lags(step).before;
  }

  /** Those in which it ends. */
  public Coordinates after(int step) {
    return lags(step).after;
  }

  LagStep lags(int step) {
    return lags.get(listed(step));
  }

  /** The initial state. */
  public Position start() {
    return before(0).position(source.initialState());
  }

  /** The weight of the cost after a cycle against that of its first stage. */
  public double cycleDiscount() {
    return IntStream.range(0, stages()).mapToDouble(source::discount).reduce(1, (a, b) -> a * b);
  }

  /** The order of magnitude of costs. */
  public double costSize() {
    return source.usualCost();
  }

  /** The state along a coordinate. */
  public StateVariable state(int coordinate) {
    return source.states().get(space.state(coordinate));
  }

  /** The order of magnitude of the state along a coordinate. */
  double size(int coordinate) {
    StageProblem first = problem(0, 0, 0);
    return first.variables().get(first.carries().get(space.state(coordinate)).variable()).size();
  }

  /** By coordinate, how far rounding in a stage program may move a state. */
  public double[] storageDoubt() {
    return IntStream.range(0, space.storages()).mapToDouble(d -> 1e-12 * size(d)).toArray();
  }

  /** A value that the future cost column of a step cannot fall below. */
  public double leastFuture(int step) {
    return isLast(step) ? leastTerminalPlane : floor[step % stages() + 1];
  }

  /** A value that the whole cost cannot fall below. */
  public double leastCost() {
    return floor[0];
  }

  /** The outcomes of a step, from a regime. */
  public StageOutcomes outcomes(int step, int regime) {
    return outcomes.get(listed(step)).get(regime);
  }

  /** A step as it is in one of those outcomes. */
  StageProblem problem(int step, int regime, int outcome) {
    return problems.get(listed(step)).get(regime)[outcome];
  }

  private int listed(int step) {
    return step == 0 ? 0 : (step - 1) % stages() + 1;
  }

  /** Indices of some states, by regime and then by their worth. */
  public int[] bySimilarity(List<Position> states) {
    if (states.size() == 1) {
      return new int[1];
    }
    double[] worth = new double[states.size()];
    for (int d = 0; d < space.storages(); d++) {
      double perUnit = state(d).worth();
      for (int k = 0; k < worth.length; k++) {
        worth[k] += perUnit * states.get(k).point()[d];
      }
    }
    return StageOutcomes.sorted(states.stream().mapToInt(Position::regime).toArray(), worth);
  }

  /** The number of regimes in which a stage can end. */
  public int regimesAfter(int stage) {
    if (!isLast(stage)) {
      return outcomes.get(stage + 1).size();
    }
    return 1
        + outcomes.get(stage).stream()
            .flatMapToInt(list -> Arrays.stream(list.regime))
            .max()
            .orElse(0);
  }

  /** Whether a step's outcomes are solved together, as they share what is decided first. */
  public boolean decidesFirst(int step, int regime) {
    return source.information() == Information.DECISION_HAZARD && outcomes(step, regime).size() > 1;
  }

  /** The program of one outcome. */
  StageProgram program(int step, StageProblem problem) {
    return programs(step, problem).oneOutcome;
  }

  /** The program of all of a step's outcomes from a regime. */
  StageProgram jointProgram(int step, int regime) {
    Programs forms = programs(step, problem(step, regime, 0));
    double[] probability = outcomes(step, regime).probability;
    return forms.byProbabilities.computeIfAbsent(
        DoubleStream.of(probability).boxed().toList(),
        unused -> assembly(step, forms.oneOutcome.stage()).build(probability));
  }

  /** The program of one outcome, where all that is decided first is given. */
  StageProgram afterCommitment(int step, StageProblem problem) {
    Programs forms = programs(step, problem);
    StageProgram program = forms.afterCommitment;
    if (program == null) {
      program =
          assembly(
                  step,
                  new ReducedStage(problem, space, j -> !problem.variables().get(j).follows()))
              .build();
      forms.afterCommitment = program;
    }
    return program;
  }

  /** The start of a variant of a step's program, which is not kept. */
  ProgramAssembly assembly(int step, StageProblem problem) {
    return assembly(step, reduced(problem));
  }

  private ProgramAssembly assembly(int step, ReducedStage stage) {
    return new ProgramAssembly(source, space, step, stage)
        .about(branch -> points.get(step % stages()))
        .withFutureAbove(branch -> leastFuture(step));
  }

  private ReducedStage reduced(StageProblem problem) {
    return reduced.computeIfAbsent(problem, reducer::reduce);
  }

  private Programs programs(int step, StageProblem problem) {
    return programs
        .get(step % stages())
        .computeIfAbsent(problem, unused -> new Programs(step % stages(), problem));
  }
}
