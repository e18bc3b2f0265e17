package org.forebay.formulation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.StateVariable;

/**
 * A constraint whose largest miss is paid for once a year. Its limits are widened by that miss,
 * which is a state:
 *
 * <pre>
 * largest = the mean over the blocks of their allowances, and no less than the start
 * end     = largest, or 0 in a stage that pays the penalty on it
 * </pre>
 *
 * The state's ceiling is the most by which the terms can miss. Anything beyond, which only a flood
 * far outside the inflow model brings, is paid for at once and at a higher price.
 *
 * @param setting the study
 * @param constraint one that {@link #applies}
 */
record Settlement(Setting setting, ResolvedElement constraint) {
  /** The price of a miss that is not carried, as a multiple of the highest penalty. */
  static final double AT_ONCE = 2;

  private static final String MONTH = "settled_in";
  private static final int MIDDLE_DAY = 15;

  static boolean applies(ResolvedElement constraint) {
    return !Double.isNaN(constraint.constant(MONTH, Double.NaN));
  }

  private static Stream<Settlement> all(Setting setting) {
    return setting.added.of(Kinds.CONSTRAINTS).stream()
        .filter(Settlement::applies)
        .map(each -> new Settlement(setting, each));
  }

  static void addStates(Setting setting) {
    all(setting).forEach(Settlement::addState);
  }

  /** The first constraint whose miss has no limit, or is never paid for. */
  static Optional<SystemModel.EndlessGain> endless(Setting setting) {
    return all(setting)
        .flatMap(
            each ->
                each.fault().stream()
                    .map(
                        cause ->
                            new SystemModel.EndlessGain(
                                Kinds.CONSTRAINTS, each.constraint.index(), MONTH, cause)))
        .findFirst();
  }

  private Optional<String> fault() {
    if (Double.isInfinite(setting.state(state()).ceiling())) {
      return Optional.of(
          "the largest miss has no limit, as a term has none. Give each of its waterways, markets and stocks a maximum");
    }
    Timeline timeline = timeline();
    return IntStream.range(0, timeline.stages()).anyMatch(t -> paysAt(timeline, t))
        ? Optional.empty()
        : Optional.of(
            "the repeating cycle does not have this month, so a miss would never be paid for");
  }

  private Name state() {
    return new Name("largest_miss", constraint.name());
  }

  private Timeline timeline() {
    return Timeline.of(setting.problem, setting.added.at(Kinds.CALENDAR, 0));
  }

  /**
   * In the last stage of the month or of the study. A month that no stage belongs to goes by its
   * middle day.
   */
  private boolean paysAt(Timeline timeline, int step) {
    if (!setting.problem.periodic() && step == timeline.stages() - 1) {
      return true;
    }
    YearMonth own = timeline.month(step);
    YearMonth next = timeline.month(step + 1);
    for (int year = timeline.date(step).getYear(); year <= next.getYear(); year++) {
      YearMonth month = YearMonth.of(year, (int) constraint.constant(MONTH, 0));
      LocalDate middle = month.atDay(MIDDLE_DAY);
      boolean holds =
          !middle.isBefore(timeline.date(step))
              && middle.isBefore(timeline.date(step + 1))
              && !(step > 0 && timeline.month(step - 1).equals(month));
      if ((own.equals(month) || holds) && !next.equals(month)) {
        return true;
      }
    }
    return false;
  }

  private double penalty(FieldValues fields) {
    return fields
        .in(FieldValues.WHOLE_STAGE)
        .numberOr("penalty", setting.prices.constraint(constraint.index()));
  }

  /** No less than a unit of the state can cost. */
  double highestPenalty() {
    return setting.once(state(), () -> setting.added.most(constraint, this::penalty));
  }

  private void addState() {
    double ceiling =
        IntStream.range(0, setting.added.stages())
            .mapToDouble(this::mostMissed)
            .max()
            .orElseThrow();
    double worth = ceiling > 0 && Double.isFinite(ceiling) ? setting.sizes.cost / ceiling : 1;
    setting.addState(
        new StateVariable(
            state(),
            "units",
            0,
            0,
            ceiling,
            highestPenalty() > 0 ? Math.min(worth, highestPenalty()) : worth),
        CostFunction.ZERO);
  }

  /** The most that the sum can lie outside its limits in a stage. */
  private double mostMissed(int step) {
    Additions added = setting.added;
    double most = 0;
    for (int b = 0; b < setting.problem.stage(step).blocks().size(); b++) {
      double low = 0;
      double high = 0;
      for (ResolvedElement term :
          added.referringTo(Kinds.TERMS, "constraint", constraint.index())) {
        TermRange range = TermRange.of(setting, term, step, b);
        low -= added.most(term, step, b, f -> range.most(-f.number("coefficient")));
        high += added.most(term, step, b, f -> range.most(f.number("coefficient")));
      }
      int span = constraint.text("per").equals("block") ? b : FieldValues.WHOLE_STAGE;
      double min =
          added.most(constraint, step, span, f -> f.numberOr("min", Double.NEGATIVE_INFINITY));
      double max = -added.most(constraint, step, span, f -> -f.number("max"));
      most =
          Math.max(
              most,
              Math.max(
                  Double.isFinite(min) ? min - low : 0, Double.isFinite(max) ? high - max : 0));
    }
    return most;
  }

  /** The ceiling may lie far above any likely miss, which is of the order of the limits. */
  private double size(double ceiling) {
    double limits =
        setting.once(
            new Name("constraint_size", constraint.name()),
            () ->
                setting.added.most(
                    constraint,
                    f ->
                        DoubleStream.of(f.numberOr("min", 0), f.number("max"))
                            .filter(Double::isFinite)
                            .map(Math::abs)
                            .max()
                            .orElse(0)));
    return ceiling > 0
        ? limits > 0 ? Math.clamp(limits, ceiling / StageWriter.OUT_OF_REACH, ceiling) : ceiling
        : 1;
  }

  /** Carries the largest miss, or pays for it, and gives what each span may miss by. */
  Map<StageWriter.Block, Sum> write(StageWriter stage, List<StageWriter.Block> spans) {
    StateVariable state = setting.state(state());
    String name = constraint.name();
    double size = size(state.ceiling());
    boolean pays = paysAt(timeline(), stage.step);
    Name settled = new Name(Quantities.CONSTRAINT + "settled", name);
    Sum largest =
        stage
            .variable(pays ? settled : state(), size)
            .between(0, state.ceiling())
            .follows()
            .lean(state.worth())
            .add();
    // As a limit, so that what a solver's tolerance leaves of it is paid for.
    stage.limit(
        new Name(Quantities.CONSTRAINT + "carried", name),
        state.unit(),
        stage.start(state()).add(largest, -1),
        AT_ONCE * highestPenalty(),
        size);
    stage.output(state().quantity(), name, state.unit()).add(largest);
    if (pays) {
      stage.limit(settled, state.unit(), largest, penalty(stage.fields(constraint)), size);
    }
    stage.carry(
        state(),
        pays ? stage.variable(state(), size).between(0, 0).follows().add() : largest,
        highestPenalty(),
        0);
    if (spans.size() == 1) {
      return Map.of(spans.getFirst(), largest);
    }
    Map<StageWriter.Block, Sum> allowances = new HashMap<>();
    Sum mean = stage.equation(new Name("allowance", name)).add(largest, -1);
    for (StageWriter.Block span : spans) {
      Sum allowance =
          stage.variable(new Name("allowance", name, span.name()), size).follows().add();
      mean.add(allowance, span.share());
      allowances.put(span, allowance);
    }
    return allowances;
  }
}
