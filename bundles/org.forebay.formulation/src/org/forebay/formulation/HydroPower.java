package org.forebay.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.forebay.formulation.StageWriter.Block;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Production;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.Nonlinear;
import org.forebay.solver.stages.StateVariable;

/**
 * One hydro plant's power in one stage. In each block it is productivity x turbined flow, where the
 * productivity may follow the head; or else at most each of the plant's planes,
 *
 * <pre>
 * intercept + per_storage x mean storage + per_turbined x turbined + per_spilled x spill
 * </pre>
 */
final class HydroPower {
  private static final String GENERATION = "hydro_generation";
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final StageWriter stage;
  private final int index;
  private final String name;
  private final FieldValues fields;
  private final List<ResolvedElement> planes;
  private final Sum endStorage;
  private final Sum meanStorage;
  private final Sum outflow;

  HydroPower(
      StageWriter stage,
      int index,
      FieldValues fields,
      Sum endStorage,
      Sum meanStorage,
      Sum outflow) {
    this.stage = stage;
    this.index = index;
    this.fields = fields;
    this.endStorage = endStorage;
    this.outflow = outflow;
    name = stage.setting.plants.get(index);
    planes = planes(stage, index);
    this.meanStorage =
        stage.setting.prices.steepest(index, "per_storage") > 0 ? named(meanStorage) : meanStorage;
  }

  private static List<ResolvedElement> planes(StageWriter stage, int plant) {
    Additions added = stage.setting.added;
    return added.isActive(stage.step, plant)
        ? added.referringTo(Kinds.PLANES, "name", plant)
        : List.of();
  }

  /**
   * As a variable, so that the planes do not move with the start and can be loaded when violated.
   */
  private Sum named(Sum storage) {
    StateVariable state = stage.setting.states.get(index);
    if (state.floor() == state.ceiling()) {
      return Sum.of(state.floor());
    }
    Name mean = new Name("mean_storage", name);
    Sum variable =
        stage
            .variable(mean, stage.setting.sizes.storage[index])
            .between(-NO_LIMIT, NO_LIMIT)
            .follows()
            .add();
    stage.equation(mean).add(storage).add(variable, -1);
    return variable;
  }

  /** With a constant productivity, a maximum generation is one on the turbined flow. */
  static double mostTurbined(StageWriter stage, int plant, HydroStage limits, FieldValues fields) {
    return limits.production() instanceof Production.Constant(double productivity)
            && productivity > 0
            && planes(stage, plant).isEmpty()
        ? Math.min(limits.maxTurbined(), fields.number("max_generation", NO_LIMIT) / productivity)
        : limits.maxTurbined();
  }

  /** What the spilled water would have given. */
  Sum ofSpill(Map<Block, Sum> spilled) {
    Sum power = new Sum();
    spilled.forEach(
        (span, flow) ->
            power.add(
                planes.isEmpty()
                    ? power(flow, span, 0)
                    : flow.times(stage.setting.prices.steepest(index, "per_turbined")),
                span.share()));
    return power;
  }

  void write(Block block, Sum turbined, Sum spilled) {
    FieldValues own = fields.in(block.index());
    Sum power =
        planes.isEmpty()
            ? power(turbined, block, own.number("loss_quadratic", 0))
            : underPlanes(block, turbined, spilled);
    boolean limited =
        fields.element().has("min_generation") || fields.element().has("max_generation");
    if (!power.isLinear()
        && (limited || !stage.setting.added.termsOn(Kinds.HYDRO, index).isEmpty())) {
      power = usedOf(power, block);
    }
    double least = own.number("min_generation", 0);
    if (least > 0) {
      stage.limit(
          new Name("min_generation", name, block.name()),
          "MW",
          Sum.of(least).add(power, -1).times(block.share()),
          stage.setting.prices.generation(own),
          stage.setting.sizes.load(stage.step) + least);
    }
    stage.supply("hydro", stage.setting.problem.hydro().get(index).area(), block, power);
    stage.report(GENERATION, name, "MW", block, power);
  }

  private Sum power(Sum flow, Block block, double lossQuadratic) {
    Production production =
        Carried.hydro(stage.data.hydro().get(index), fields.in(block.index())).production();
    return switch (production) {
      case Production.Constant(double productivity) -> flow.times(productivity);
      case Production.HeadDependent head when lossQuadratic > 0 ->
          flow.times(new Head(head, lossQuadratic), endStorage, outflow, flow);
      case Production.HeadDependent head -> flow.times(new Head(head, 0), endStorage, outflow);
    };
  }

  /**
   * Limits are linear, so power that follows the head gets a variable. What is above the maximum is
   * lost.
   */
  private Sum usedOf(Sum power, Block block) {
    double most = fields.in(block.index()).number("max_generation", NO_LIMIT);
    Sum used = stage.megawatts(GENERATION, name, block).between(-NO_LIMIT, most).add();
    Sum lost =
        stage
            .megawatts("lost_generation", name, block)
            .between(0, most < NO_LIMIT ? NO_LIMIT : 0)
            .add();
    stage.equation(new Name(GENERATION, name, block.name())).add(power).add(used, -1).add(lost, -1);
    return used;
  }

  /** A plane that falls below zero, as it may in a flood, is a violation. */
  private Sum underPlanes(Block block, Sum turbined, Sum spilled) {
    double size = stage.setting.sizes.load(stage.step);
    Sum power =
        stage
            .variable(new Name(GENERATION, name, block.name()), size)
            .between(0, fields.in(block.index()).number("max_generation", NO_LIMIT))
            .add();
    for (ResolvedElement plane : planes) {
      Sum excess =
          Sum.of(-plane.number("intercept", 0))
              .add(power)
              .add(meanStorage, -plane.number("per_storage", 0))
              .add(turbined, -plane.number("per_turbined", 0))
              .add(spilled, -plane.number("per_spilled", 0));
      stage.limit(
          new Name("plane", name, (block.name() + " " + (planes.indexOf(plane) + 1)).strip()),
          "MW",
          excess.times(block.share()),
          stage.setting.prices.plane(stage.step, index),
          size);
    }
    return power;
  }

  /**
   * Productivity by the end storage, the outflow and, if the loss follows it, the turbined flow.
   */
  private record Head(Production.HeadDependent production, double lossQuadratic)
      implements Nonlinear.Factor {
    @Override
    public double value(double[] at) {
      double loss = lossQuadratic > 0 ? lossQuadratic * at[2] * at[2] : 0;
      return Math.max(
          0, production.productivity(at[0], at[1]) - production.specificProductivity() * loss);
    }

    @Override
    public double[] slopes(double[] at) {
      double[] slopes = new double[at.length];
      for (int k = 0; k < at.length; k++) {
        double step = 1e-5 * Math.abs(at[k]) + 1e-6;
        double[] more = Arrays.copyOf(at, at.length);
        double[] less = Arrays.copyOf(at, at.length);
        more[k] += step;
        less[k] -= step;
        slopes[k] = (value(more) - value(less)) / (2 * step);
      }
      // Polynomials turn down beyond the flows they were fitted to; spilling must never pay.
      slopes[1] = Math.min(0, slopes[1]);
      return slopes;
    }
  }
}
