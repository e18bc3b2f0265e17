package org.forebay.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Carry;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.Output;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.StateVariable;
import org.forebay.solver.stages.Term;
import org.forebay.solver.stages.Variable;

/** What a {@link Formulation} writes one stage with. Everything goes by name. */
final class StageWriter {
  /**
   * A load block, or the whole stage.
   *
   * @param share of the stage's hours
   * @param weight turns a price of power into the cost of one MW in this block
   */
  record Block(int index, String name, double share, double weight) {}

  /** The whole stage, for what has no blocks. */
  static final Block WHOLE = new Block(FieldValues.WHOLE_STAGE, "", 1, Double.NaN);

  /**
   * A limit that is this many times the size of its quantity is left out: it would only cost
   * digits.
   */
  static final double OUT_OF_REACH = 1e6;

  /** A variable that is being described. It is free of cost, and not negative, unless told. */
  final class Draft {
    private final Name name;
    private double size;
    private double low;
    private double high = Double.POSITIVE_INFINITY;
    private CostFunction cost = CostFunction.ZERO;
    private boolean follows;
    private double lean;
    private double usual;

    private Draft(Name name, double size) {
      this.name = name;
      this.size = size;
    }

    Draft sized(double magnitude) {
      size = magnitude;
      return this;
    }

    Draft between(double least, double most) {
      low = least;
      high = most;
      return this;
    }

    Draft price(double perUnit) {
      return cost(new CostFunction.Quadratic(0, perUnit, 0), 1);
    }

    Draft cost(CostFunction function, double weight) {
      cost =
          switch (function) {
            case CostFunction.Quadratic(double constant, double linear, double quadratic) ->
                new CostFunction.Quadratic(weight * constant, weight * linear, weight * quadratic);
            case CostFunction.Piecewise(Values points, Values costs) ->
                new CostFunction.Piecewise(
                    points, Values.from(costs.size(), k -> weight * costs.get(k)));
          };
      return this;
    }

    /** Under decision-hazard it is chosen after the inflow. */
    Draft follows() {
      follows = true;
      return this;
    }

    /**
     * Breaks ties by a share of a price; each variable's differs, so that equal plants do not tie.
     */
    Draft lean(double price) {
      lean = LEAN * price * (1 + 0.3 * (variables.size() * 0.6180339887498949 % 1));
      return this;
    }

    Draft usual(double value) {
      usual = value;
      return this;
    }

    /** Adds the variable to the stage. */
    Sum add() {
      if (Double.isInfinite(high) && cost.slope(Double.MAX_VALUE) < 0) {
        throw new IllegalStateException(name + " would gain without limit");
      }
      variables.add(new Variable(name, low, high, cost, follows, size, lean, usual));
      return Sum.of(Term.Source.VARIABLE, variables.size() - 1);
    }
  }

  private static final double LEAN = 1e-8;

  final Setting setting;
  final int step;

  /** What a {@link Problem} says of the stage. */
  final Stage data;

  /** Whether an inflow may be so low that water has to be made up. */
  final boolean mayRunDry;

  final List<Block> blocks = new ArrayList<>();

  private final Values random;
  private final boolean aggregated;
  private final Set<String> areaOutputs = new HashSet<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Map<Name, Sum> equations = new LinkedHashMap<>();
  private final Map<Name, Sum> duals = new HashMap<>();
  private final List<Limit> limits = new ArrayList<>();
  private final Map<Name, Carry> carries = new HashMap<>();
  private final Map<Name, Sum> outputs = new LinkedHashMap<>();
  private final Map<Name, String> units = new HashMap<>();

  StageWriter(Setting setting, int step, boolean mayRunDry, Values random, boolean aggregated) {
    this.aggregated = aggregated;
    this.random = random;
    this.setting = setting;
    this.step = step;
    this.mayRunDry = mayRunDry;
    data = setting.problem.stage(step);
    List<String> names = Setting.distinct(data.blocks().stream().map(LoadBlock::name).toList());
    for (LoadBlock block : data.blocks()) {
      blocks.add(
          new Block(
              blocks.size(),
              names.get(blocks.size()),
              block.share(),
              data.priceFactor() * block.share()));
    }
    // Solvers are quickest with the few power balances before the many water balances.
    IntStream.range(0, setting.areas.size())
        .forEach(area -> blocks.forEach(block -> power(area, block)));
  }

  /** Whether energy reservoirs stand for the hydro plants. */
  boolean isAggregated() {
    return aggregated;
  }

  /**
   * The elements of a kind that a {@link Problem} cannot carry. An aggregated stage has no
   * constraint on a flow of water.
   */
  List<ResolvedElement> elements(String kind) {
    List<ResolvedElement> all = setting.added.of(kind);
    return isAggregated() && kind.equals(Kinds.CONSTRAINTS)
        ? all.stream().filter(rule -> !setting.groups.leavesOut(rule)).toList()
        : all;
  }

  /** An element's numbers in this stage and outcome. */
  FieldValues fields(ResolvedElement element) {
    return element.at(step, random);
  }

  FieldValues fields(String kind, int row) {
    return fields(setting.added.at(kind, row));
  }

  double demand(int area, Block block) {
    return Carried.demand(data, area, fields(Kinds.AREAS, area).in(block.index()));
  }

  /** Begins a variable, given the order of magnitude of its values. */
  Draft variable(Name name, double size) {
    return new Draft(name, size);
  }

  /** Begins a variable in MW, in one block. */
  Draft megawatts(String quantity, String element, Block block) {
    Draft draft = variable(new Name(quantity, element, block.name()), setting.sizes.load(step));
    // Power that depends on the head is known only with the inflow, and the rest must make it up.
    return setting.convex ? draft : draft.follows();
  }

  /** The maximum of a source of power, or less if that is {@link PowerReach#cap out of reach}. */
  double cap(double maximum, Block block, String kind, int row, double leastPrice) {
    return setting.power.cap(maximum, step, block.index(), kind, row, leastPrice);
  }

  /** The sum of the equation with a name, which must come to zero. */
  Sum equation(Name name) {
    Sum sum = equations.get(name);
    if (sum == null) {
      sum = new Sum();
      duals.put(name, Sum.of(Term.Source.DUAL, equations.size()));
      equations.put(name, sum);
    }
    return sum;
  }

  /** The cost saved by one more unit in an equation. */
  Sum dual(Name equation) {
    equation(equation);
    return Objects.requireNonNull(duals.get(equation));
  }

  /** The power balance of an area: what it gets less what it uses. */
  Sum power(int area, Block block) {
    return equation(new Name(Quantities.POWER, setting.areas.get(area), block.name()));
  }

  /** Gives power to an area, and reports it as the area's {@code area_SOURCE}. */
  void supply(String source, int area, Block block, Sum megawatts) {
    power(area, block).add(megawatts);
    reportArea(Quantities.AREA + source, area, block, megawatts);
  }

  /** Gives every area an output in MW. */
  void areaOutput(String quantity) {
    if (areaOutputs.add(quantity)) {
      setting.areas.forEach(
          area -> blocks.forEach(block -> report(quantity, area, "MW", block, new Sum())));
    }
  }

  void reportArea(String quantity, int area, Block block, Sum megawatts) {
    areaOutput(quantity);
    report(quantity, setting.areas.get(area), "MW", block, megawatts);
  }

  /** Adds to an element's quantity in a block, and so to its mean over the stage. */
  void report(String quantity, String element, String unit, Block block, Sum value) {
    output(quantity, element, unit).add(value, block.share());
    if (block != WHOLE && blocks.size() > 1) {
      output(new Name(quantity, element, block.name()), unit).add(value);
    }
  }

  /** What has been reported of a quantity in a block, or else for the whole stage. */
  Sum reported(String quantity, String element, Block block) {
    Sum own = outputs.get(new Name(quantity, element, block.name()));
    return own != null ? own : Objects.requireNonNull(outputs.get(new Name(quantity, element)));
  }

  /** The sum that is reported as an element's quantity over the whole stage. */
  Sum output(String quantity, String element, String unit) {
    return output(new Name(quantity, element), unit);
  }

  private Sum output(Name name, String unit) {
    units.put(name, unit);
    return outputs.computeIfAbsent(name, unused -> new Sum());
  }

  /** Has each unit by which a sum exceeds zero paid for, and reported. */
  void limit(Name name, String unit, Sum excess, double price, double size) {
    limits.add(new Limit(name, unit, excess.expression(), price, size));
  }

  /** A state at the start of the stage. */
  Sum start(Name state) {
    return Sum.of(Term.Source.START, setting.stateIndex(state));
  }

  /** A plant's inflow. */
  Sum inflow(int plant) {
    return Sum.of(Term.Source.RANDOM, plant);
  }

  /** Whether a linear sum has a variable that, under decision-hazard, is chosen after the draw. */
  boolean follows(Sum sum) {
    return sum.expression().terms().stream()
        .anyMatch(term -> variables.get(term.index()).follows());
  }

  /** The order of magnitude of a linear sum of variables. */
  double sizeOf(Sum sum) {
    return sum.expression().terms().stream()
        .mapToDouble(term -> Math.abs(term.coefficient()) * variables.get(term.index()).size())
        .filter(size -> size > 0)
        .max()
        .orElse(1);
  }

  /** Makes a variable a state's next value; the prices are those of a {@link Carry}. */
  void carry(Name state, Sum variable, double priceOfMore, double priceOfLess) {
    carries.put(state, new Carry(variable.index(), priceOfMore, priceOfLess));
  }

  /** A variable that holds a state at its floor, in a stage after which that does not matter. */
  Sum idle(Name state) {
    StateVariable own = setting.state(state);
    double size = Math.max(Math.abs(own.floor()), own.ceiling() - own.floor());
    return variable(state, size > 0 ? size : 1)
        .between(own.floor(), own.floor())
        .follows()
        .usual(own.floor())
        .add();
  }

  StageProblem finish() {
    for (StateVariable state : setting.states) {
      if (!setting.groups.isEmpty() && !carries.containsKey(state.name())) {
        carry(state.name(), idle(state.name()), 0, 0);
      }
    }
    List<Equation> written = new ArrayList<>();
    equations.forEach((name, sum) -> written.add(new Equation(name, sum.expression())));
    List<Output> reported = new ArrayList<>();
    outputs.forEach(
        (name, sum) ->
            reported.add(new Output(name, units.getOrDefault(name, ""), sum.expression())));
    List<Carry> byState = new ArrayList<>();
    setting.states.forEach(state -> byState.add(Objects.requireNonNull(carries.get(state.name()))));
    return new StageProblem(variables, written, limits, byState, reported);
  }
}
