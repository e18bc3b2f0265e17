package org.forebay.formulation;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.Curve;
import org.forebay.programs.ReducedStage;
import org.forebay.programs.StateSpace;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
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

  private record Data(Problem problem, List<ResolvedElement> elements) implements Serializable {
    private Object readResolve() {
      return new SystemModel(problem, elements);
    }
  }

  /** A stage, with or without water that is made up. */
  private record Variant(int stage, boolean mayRunDry) {}

  private final transient Data data;
  private final transient Map<Variant, StageProblem> written = new ConcurrentHashMap<>();
  private final transient Map<Integer, Boolean> runsDry = new ConcurrentHashMap<>();
  private transient volatile @Nullable Setting setting;

  /** The model of a problem, and of the elements that it cannot carry. */
  public SystemModel(Problem problem, List<ResolvedElement> elements) {
    data = new Data(problem, List.copyOf(elements));
  }

  /** The model of a problem alone. */
  public static SystemModel of(Problem problem) {
    return new SystemModel(problem, List.of());
  }

  /** All of the study that a problem can carry. */
  public Problem problem() {
    return data.problem();
  }

  /** The rest of it. */
  public List<ResolvedElement> elements() {
    return data.elements();
  }

  /** The same elements beside another problem, which has the same first stage. */
  public SystemModel with(Problem other) {
    return new SystemModel(other, elements());
  }

  /** The prices of violated limits. */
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

  private Setting setting() {
    Setting known = setting;
    if (known == null) {
      known = new Setting(problem(), elements());
      setting = known;
    }
    return known;
  }

  /** Most studies never need water made up, and their programs are smaller without it. */
  @Override
  public StageProblem stage(int step, Values random) {
    int stage = step % stages();
    boolean dry = runsDry.computeIfAbsent(stage, this::runsDry) || losesWater(stage, random);
    return written.computeIfAbsent(new Variant(stage, dry), this::write);
  }

  private StageProblem write(Variant variant) {
    StageWriter writer = new StageWriter(setting(), variant.stage(), variant.mayRunDry());
    Formulation.ALL.forEach(kind -> kind.write(writer));
    return writer.finish();
  }

  private boolean runsDry(int stage) {
    return information() == Information.DECISION_HAZARD
        || process().initialLags().size() > 0
        || Stream.of(process().at(stage), process().stages().get(stage))
            .flatMap(inflows -> inflows.outcomes().stream())
            .flatMap(List::stream)
            .anyMatch(outcome -> losesWater(stage, outcome.noise()));
  }

  private boolean losesWater(int stage, Values inflow) {
    List<HydroStage> plants = problem().stage(stage).hydro();
    for (int i = 0; i < plants.size(); i++) {
      if (inflow.get(i) < plants.get(i).losses()) {
        return true;
      }
    }
    return false;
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
    return problem().month(step).atDay(1);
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
    return problem().inflows();
  }

  @Override
  public double discount(int step) {
    return problem().discountFactor();
  }

  @Override
  public TerminalCost terminal() {
    return problem().terminal();
  }

  @Override
  public Information information() {
    return problem().information();
  }

  @Override
  public Risk risk() {
    return problem().risk();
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
