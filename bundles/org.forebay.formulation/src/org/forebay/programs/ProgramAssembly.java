package org.forebay.programs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.lp.Curve;
import org.forebay.lp.ListedRows;
import org.forebay.lp.ProgramBuilder;
import org.forebay.lp.RowFamily;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Expression;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Term;

/** Writes a {@link StageProgram}. Use it once. */
public final class ProgramAssembly {
  /** Adds the cost after a branch, right after the columns of its states. */
  @FunctionalInterface
  public interface Future {
    /** Adds columns through {@code costs}, and any rows. */
    void add(ProgramBuilder builder, BranchCosts costs, int firstState, int branch);
  }

  /** Changes the cost of a branch's end state. */
  @FunctionalInterface
  public interface StateCost {
    /** The cost to use for a coordinate. */
    Curve apply(Curve cost, int branch, int coordinate);
  }

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final StageModel model;
  private final StateSpace space;
  private final int step;
  private final ReducedStage reduced;
  private final StageProblem stage;
  private final ProgramBuilder builder = new ProgramBuilder();
  private final List<StageProgram.Branch> branches = new ArrayList<>();
  private final List<RowFamily> families = new ArrayList<>();

  /** The branch that is being written, at first what all share. */
  private int[] column;

  private int[] row;
  private int[] poolColumn;
  private List<RightHandSides.Row> moving = new ArrayList<>();
  private List<StageProgram.LazyLimit> lazy = new ArrayList<>();

  private Future future = (target, costs, first, branch) -> {};
  private StateCost stateCost = (cost, branch, coordinate) -> cost;
  private BiFunction<Curve, Integer, Curve> variableCost = (cost, variable) -> cost;
  private IntFunction<List<Equation>> equations;

  /** Begins a program of a step. It has no future cost, and nonlinear terms must all be given. */
  public ProgramAssembly(StageModel model, StateSpace space, int step, ReducedStage reduced) {
    this.model = model;
    this.space = space;
    this.step = step;
    this.reduced = reduced;
    stage = reduced.stage;
    equations = branch -> stage.equations();
    column = none(stage.variables().size());
    row = none(stage.equations().size());
    poolColumn = none(row.length);
  }

  /** Gives each branch a future cost. */
  public ProgramAssembly with(Future cost) {
    future = cost;
    return this;
  }

  /** Gives each branch one column for its future cost, for rows to hold up from a least value. */
  public ProgramAssembly withFutureAbove(IntToDoubleFunction least) {
    return with(
        (target, costs, first, branch) ->
            costs.costColumn(
                Curve.linear(least.applyAsDouble(branch), INFINITY, model.discount(step))));
  }

  /** Changes the costs of the end states. */
  public ProgramAssembly withStateCost(StateCost change) {
    stateCost = change;
    return this;
  }

  /** Adds the {@link Curvature} of nonlinear terms at an operation. */
  public ProgramAssembly curvedAbout(Operation operation) {
    variableCost = new Curvature(stage, operation)::addTo;
    return this;
  }

  /** Makes nonlinear terms linear about some values for each branch. */
  public ProgramAssembly about(IntFunction<Values> values) {
    equations = model.convex() ? equations : branch -> stage.equationsAbout(values.apply(branch));
    return this;
  }

  /** The program of one outcome. */
  public StageProgram build() {
    return build(new double[] {1});
  }

  /**
   * The program of outcomes that share every variable which does not follow, under the risk
   * measure.
   */
  public StageProgram build(double[] probability) {
    reduced.substitutions.forEach(this::addColumnsOf);
    addColumns(false, 1, builder::column);
    addRows(false, stage.equations(), builder::column);
    for (Substitution substitution : reduced.substitutions) {
      families.add(
          new SubstitutedRows(
              substitution,
              stage,
              IntStream.of(substitution.equations()).mapToObj(this::inColumns).toList(),
              builder));
    }
    int sharedColumns = builder.columns();
    int[][] shared = {column, row, poolColumn};
    List<StageProgram.LazyLimit> sharedLimits = lazy;
    Risk risk = model.risk(step);
    double tailWeight = risk.averse() && probability.length > 1 ? risk.weight() : 0;
    List<ListedRows.Row> limits =
        new ArrayList<>(lazy.stream().map(StageProgram.LazyLimit::row).toList());
    for (double chance : probability) {
      column = shared[0].clone();
      row = shared[1].clone();
      poolColumn = shared[2].clone();
      lazy = new ArrayList<>(sharedLimits);
      addBranch(chance, new BranchCosts(builder, (1 - tailWeight) * chance));
      lazy.stream().skip(sharedLimits.size()).forEach(limit -> limits.add(limit.row()));
      moving = new ArrayList<>();
    }
    if (tailWeight > 0) {
      double least =
          branches.stream().mapToDouble(branch -> branch.costs().least()).min().orElse(0);
      int threshold = builder.costColumn(Curve.linear(least, INFINITY, tailWeight));
      for (int k = 0; k < probability.length; k++) {
        branches
            .get(k)
            .costs()
            .addTail(
                threshold, tailWeight * probability[k] / risk.tail(), model.usualCost(), families);
      }
    }
    if (!limits.isEmpty()) {
      families.add(new ListedRows(limits));
    }
    return new StageProgram(
        reduced,
        builder.build(model.usualCost(), model.dearestCost()),
        families,
        branches,
        sharedColumns,
        constant());
  }

  private void addBranch(double probability, BranchCosts costs) {
    int branch = branches.size();
    addColumns(true, probability, costs::column);
    int firstState = builder.columns();
    for (int d = 0; d < space.storages(); d++) {
      int j = stage.carries().get(space.state(d)).variable();
      if (reduced.role[j] == ReducedStage.Role.STATE) {
        Curve cost = reduced.cost[j];
        if (model.isLast(step)) {
          cost =
              cost.plus(
                  Curves.of(model.terminal().byPlant().get(space.state(d)), cost.low(), cost.high())
                      .times(model.discount(step)));
        }
        addColumn(j, stateCost.apply(cost, branch, d), probability, costs::column);
      }
    }
    future.add(builder, costs, firstState, branch);
    addRows(true, equations.apply(branch), costs::column);
    branches.add(
        new StageProgram.Branch(
            column, row, poolColumn, firstState, new RightHandSides(moving), costs, lazy));
  }

  /** Where columns go: to the program as a whole, or to a branch. */
  private interface Columns {
    int add(Curve cost, double size);
  }

  private void addColumns(boolean following, double probability, Columns target) {
    for (int j = 0; j < column.length; j++) {
      addIfDue(j, following, probability, target);
    }
  }

  /** A substitution's rows are dense in the columns of its equations, so those stand together. */
  private void addColumnsOf(Substitution substitution) {
    for (int e : substitution.equations()) {
      for (Term term : stage.equations().get(e).sum().terms()) {
        if (term.source() == Term.Source.VARIABLE) {
          addIfDue(term.index(), false, 1, builder::column);
        }
      }
      MeritOrder pool = reduced.pools.get(e);
      if (pool != null) {
        poolColumn[e] = builder.column(pool.cost, reduced.poolSize[e]);
      }
    }
  }

  private void addIfDue(int j, boolean following, double probability, Columns target) {
    if (reduced.role[j] == ReducedStage.Role.COLUMN
        && reduced.follows(j) == following
        && column[j] < 0) {
      addColumn(j, variableCost.apply(reduced.cost[j], j), probability, target);
    }
  }

  private void addColumn(int variable, Curve cost, double probability, Columns target) {
    column[variable] = target.add(cost, stage.variables().get(variable).size());
    builder.lean(column[variable], probability * stage.variables().get(variable).lean());
  }

  private void addRows(boolean following, List<Equation> linear, Columns target) {
    for (int e = 0; e < row.length; e++) {
      MeritOrder pool = reduced.pools.get(e);
      Expression sum = linear.get(e).sum();
      if (!reduced.substituted.get(e)
          && reduced.follows[e] == following
          && (pool != null || hasColumn(sum))) {
        row[e] = addRow(sum);
        if (pool != null) {
          poolColumn[e] = target.add(pool.cost, reduced.poolSize[e]);
          builder.set(row[e], poolColumn[e], 1);
        }
      }
    }
    for (Limit limit : reduced.limits) {
      if (reduced.follows(limit.excess()) == following && hasColumn(limit.excess())) {
        addLimit(limit, target);
      }
    }
  }

  /** An equation by the columns that it has, and its constant. */
  private Expression inColumns(int equation) {
    Expression sum = stage.equations().get(equation).sum();
    List<Term> terms = new ArrayList<>();
    sum.terms().stream()
        .filter(term -> column[term.index()] >= 0)
        .forEach(
            term -> terms.add(new Term(term.source(), column[term.index()], term.coefficient())));
    if (poolColumn[equation] >= 0) {
      terms.add(new Term(Term.Source.VARIABLE, poolColumn[equation], 1));
    }
    return new Expression(beside(sum).constant(), terms, List.of());
  }

  private boolean hasColumn(Expression sum) {
    for (Term term : sum.terms()) {
      if (term.source() == Term.Source.VARIABLE && column[term.index()] >= 0) {
        return true;
      }
    }
    return false;
  }

  /** The terms of a sum that have no column; those that are known now go into the constant. */
  private RightHandSides.Row beside(Expression sum) {
    double constant = sum.constant();
    List<Term> unknown = new ArrayList<>();
    for (Term term : sum.terms()) {
      int k = term.index();
      if (term.source() == Term.Source.START && space.coordinate(k) >= 0) {
        unknown.add(new Term(term.source(), space.coordinate(k), term.coefficient()));
      } else if (term.source() == Term.Source.START) {
        constant += term.coefficient() * model.states().get(k).floor();
      } else if (term.source() == Term.Source.RANDOM
          || reduced.role[k] == ReducedStage.Role.GIVEN) {
        unknown.add(term);
      } else if (reduced.role[k] == ReducedStage.Role.FIXED) {
        constant += term.coefficient() * reduced.cost[k].low();
      }
    }
    return new RightHandSides.Row(builder.rows(), constant, unknown, sum.nonlinear());
  }

  private int addRow(Expression sum) {
    RightHandSides.Row rest = beside(sum);
    int added = builder.row(-rest.constant());
    if (!rest.terms().isEmpty() || !rest.nonlinear().isEmpty()) {
      moving.add(rest);
    }
    for (Term term : sum.terms()) {
      if (term.source() == Term.Source.VARIABLE && column[term.index()] >= 0) {
        builder.set(added, column[term.index()], term.coefficient());
      }
    }
    return added;
  }

  /** A limit is loaded only when violated, unless its bound moves between solves. */
  private void addLimit(Limit limit, Columns target) {
    RightHandSides.Row rest = beside(limit.excess());
    if (!rest.terms().isEmpty()) {
      builder.set(
          addRow(limit.excess()),
          target.add(Curves.ofLimit(0, 1, limit.price()), limit.size()),
          -1);
      return;
    }
    List<Term> terms = new ArrayList<>();
    double most = rest.constant();
    for (Term term : limit.excess().terms()) {
      if (term.source() == Term.Source.VARIABLE && column[term.index()] >= 0) {
        Curve range = reduced.cost[term.index()];
        most += term.coefficient() * (term.coefficient() > 0 ? range.high() : range.low());
        terms.add(new Term(term.source(), column[term.index()], -term.coefficient()));
      }
    }
    if (most > 0) {
      if (Double.isFinite(limit.price())) {
        terms.add(
            new Term(
                Term.Source.VARIABLE,
                target.add(Curve.linear(0, most, limit.price()), limit.size()),
                1));
      }
      int[] columns = terms.stream().mapToInt(Term::index).toArray();
      double[] factors = terms.stream().mapToDouble(Term::coefficient).toArray();
      lazy.add(
          new StageProgram.LazyLimit(
              new ListedRows.Row(columns, factors, rest.constant(), limit.size()), limit.price()));
    }
  }

  private double constant() {
    double constant = 0;
    for (int j = 0; j < column.length; j++) {
      constant +=
          reduced.role[j] == ReducedStage.Role.FIXED
              ? reduced.cost[j].value(reduced.cost[j].low())
              : 0;
    }
    for (Limit limit : reduced.limits) {
      double excess = hasColumn(limit.excess()) ? 0 : beside(limit.excess()).constant();
      constant += excess > 0 && Double.isFinite(limit.price()) ? excess * limit.price() : 0;
    }
    for (int k = 0; model.isLast(step) && k < model.states().size(); k++) {
      if (space.coordinate(k) < 0) {
        constant +=
            model.discount(step)
                * model.terminal().byPlant().get(k).value(model.states().get(k).floor());
      }
    }
    return constant;
  }

  private static int[] none(int size) {
    int[] indices = new int[size];
    Arrays.fill(indices, -1);
    return indices;
  }
}
