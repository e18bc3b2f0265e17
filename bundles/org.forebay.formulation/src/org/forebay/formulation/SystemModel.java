package org.forebay.formulation;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.Curve;
import org.forebay.programs.ReducedStage;
import org.forebay.programs.StateSpace;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Reach;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.RandomEntry;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.StateVariable;

/** A study's stage model. It is written when first asked for, and travels as the data alone. */
public final class SystemModel implements StageModel, Serializable {
  private static final long serialVersionUID = 1;

  /**
   * A way in which a study can gain without limit, so that it has no optimum.
   *
   * @param kind the table in which a limit is missing
   * @param row its row, from 0
   * @param field the limit
   * @param cause in words
   */
  public record EndlessGain(String kind, int row, String field, String cause) {}

  /**
   * Why the plants of a hybrid horizon cannot be taken together.
   *
   * @param kind the table that is at fault
   * @param row its row, from 0
   * @param field its column
   * @param cause in words
   */
  public record Fault(String kind, int row, String field, String cause) {}

  private record Data(Problem problem, List<ResolvedElement> elements, Inflows process)
      implements Serializable {
    private Object readResolve() {
      return new SystemModel(problem, elements, process);
    }
  }

  private final transient Data data;
  private final transient Timeline timeline;
  private final transient ResolvedElement calendar;
  private final transient ResolvedElement risks;

  private final transient boolean hybrid;
  private final transient WrittenStages written = new WrittenStages(this);
  private transient volatile @Nullable Setting setting;
  private transient volatile @Nullable Inflows extended;

  /** The model of a problem, and of elements that it cannot carry and of which nothing is drawn. */
  public SystemModel(Problem problem, List<ResolvedElement> elements) {
    this(problem, elements, problem.inflows());
  }

  /**
   * The model of a problem, and of the elements that it cannot carry.
   *
   * @param process the problem's inflows, each outcome followed by the values that are drawn, as
   *     {@link #ownProcess} gives them
   */
  public SystemModel(Problem problem, List<ResolvedElement> elements, Inflows process) {
    data = new Data(problem, List.copyOf(elements), process);
    calendar = only(Kinds.CALENDAR, elements);
    risks = only(Kinds.RISK, elements);
    timeline = Timeline.of(problem, calendar);
    hybrid =
        !problem.hydro().isEmpty()
            && elements.stream().anyMatch(element -> element.kind().equals(Kinds.HYBRID));
    if (hybrid && problem.periodic()) {
      throw new IllegalArgumentException("A periodic study cannot have a hybrid horizon");
    }
    if (hybrid
        && process.outcomes(0, 0).getFirst().noise().size()
            != problem.hydro().size()
                + elements.stream().mapToInt(element -> element.drawn().size()).sum()) {
      throw new IllegalArgumentException(
          "The process must hold the inflows and the drawn values alone");
    }
    if (hasDrawnValues() && information() == Information.DECISION_HAZARD) {
      throw new IllegalArgumentException("Decision-hazard takes uncertain inflows only");
    }
  }

  private static ResolvedElement only(String kind, List<ResolvedElement> elements) {
    return elements.stream()
        .filter(element -> element.kind().equals(kind))
        .findFirst()
        .orElse(ResolvedElement.NONE);
  }

  /** The model of a problem alone. */
  public static SystemModel of(Problem problem) {
    return new SystemModel(problem, List.of());
  }

  /**
   * All of the study that a problem can carry. Its months and its discount hold only if there is no
   * calendar among the elements, and its risk only if that does not vary.
   */
  public Problem problem() {
    return data.problem();
  }

  /** The rest of it. */
  public List<ResolvedElement> elements() {
    return data.elements();
  }

  /** The dates of the steps. */
  public Timeline timeline() {
    return timeline;
  }

  /**
   * Whether a plant has neither storage nor a turbine. All its water passes as spill, and none is
   * lost.
   */
  public boolean isJunction(int plant) {
    return setting().isJunction(plant);
  }

  /** The number of stages that are solved plant by plant. The rest have energy reservoirs. */
  public int detailedStages() {
    return hybrid ? Math.min(stages(), setting().groups.detailed) : stages();
  }

  /** By hydro plant, the name of its group; empty unless the horizon is hybrid. */
  public List<String> groups() {
    return hybrid ? setting().groups.byPlant() : List.of();
  }

  /**
   * The states after a step, given them plant by plant. After an aggregated stage the plants' water
   * is their groups' stored energy.
   */
  public Values statesAfter(int step, Values byPlant) {
    return hybrid ? setting().groups.statesAfter(step, byPlant) : byPlant;
  }

  /** The inflows and the drawn values: the {@link #process} without the entries of any groups. */
  public Inflows ownProcess() {
    return data.process();
  }

  /**
   * The random entries of a step on a path from outside the model. The inflow energies of the
   * groups of a hybrid horizon are added, as exact weighted sums.
   *
   * @param own the entries of the {@link #ownProcess}
   */
  public Values withGroupInflows(int step, Values own) {
    return hybrid ? GroupInflows.complete(setting().groups, step, own) : own;
  }

  /** Why the horizon cannot be hybrid, if it cannot. Such a model has no stages to solve. */
  public Optional<Fault> hybridFault() {
    return hybrid ? setting().groups.fault() : Optional.empty();
  }

  /** Whether anything but inflows is drawn. */
  public boolean hasDrawnValues() {
    return elements().stream().anyMatch(element -> !element.drawn().isEmpty());
  }

  /**
   * The same elements beside another problem, which has the same first stage. Nothing but inflows
   * may be drawn.
   */
  public SystemModel with(Problem other) {
    if (hasDrawnValues()) {
      throw new IllegalArgumentException(
          "Drawn values belong to the outcomes of their own problem");
    }
    return new SystemModel(other, elements());
  }

  /** Where the study can gain without limit, if it can. Such a model has no stages to solve. */
  public Optional<EndlessGain> endlessGain() {
    return elements().isEmpty()
        ? Optional.empty()
        : Markets.endless(setting())
            .or(() -> EndlessWaste.find(setting()))
            .or(() -> Stocks.endless(setting()))
            .or(() -> Settlement.endless(setting()));
  }

  /** The prices of all violated limits. */
  public ViolationPrices violationPrices() {
    return setting().prices;
  }

  /** Those of power and water. */
  public Penalties penalties() {
    return setting().penalties;
  }

  /** The problem with its storages {@link Reach#tightened tightened}, as the stages have them. */
  public Problem tightened() {
    return setting().problem;
  }

  /** The cost of the load that the hydro plants leave to the rest, in the first area and block. */
  public Curve supplyCurve(int step) {
    return new ReducedStage(
            stage(step, process().outcomes(step, 0).getFirst().noise()), new StateSpace(this))
        .meritOrder(0)
        .orElseThrow();
  }

  Setting setting() {
    Setting known = setting;
    if (known == null) {
      known = new Setting(problem(), elements(), ownProcess());
      setting = known;
    }
    return known;
  }

  @Override
  public StageProblem stage(int step, Values random) {
    return written.at(step % stages(), random);
  }

  @Override
  public int stages() {
    return problem().stages().size();
  }

  @Override
  public boolean periodic() {
    return problem().periodic();
  }

  @Override
  public LocalDate date(int step) {
    return timeline.date(step);
  }

  @Override
  public List<StateVariable> states() {
    return Collections.unmodifiableList(setting().states);
  }

  @Override
  public List<RandomEntry> randomEntries() {
    return Collections.unmodifiableList(setting().randomEntries);
  }

  @Override
  public Inflows process() {
    Inflows known = extended;
    if (known == null) {
      known = hybrid ? GroupInflows.extend(setting().groups, ownProcess()) : ownProcess();
      extended = known;
    }
    return known;
  }

  @Override
  public double discount(int step) {
    return calendar.at(step, Values.EMPTY).number("discount", problem().discountFactor());
  }

  @Override
  public TerminalCost terminal() {
    return setting().terminal;
  }

  @Override
  public Information information() {
    return problem().information();
  }

  @Override
  public Risk risk(int step) {
    FieldValues own = risks.at(step, Values.EMPTY);
    Risk usual = problem().risk();
    return new Risk(
        own.number("cvar_weight", usual.weight()), own.number("cvar_tail", usual.tail()));
  }

  @Override
  public boolean convex() {
    return setting().convex;
  }

  @Override
  public double usualCost() {
    return setting().sizes.cost;
  }

  @Override
  public double dearestCost() {
    return setting().sizes.dearest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SystemModel model && data.equals(model.data);
  }

  @Override
  public int hashCode() {
    return data.hashCode();
  }

  private Object writeReplace() {
    return data;
  }
}
