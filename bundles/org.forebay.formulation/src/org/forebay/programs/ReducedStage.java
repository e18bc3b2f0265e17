package org.forebay.programs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.lp.Curve;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.stages.Expression;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Term;
import org.forebay.solver.stages.Variable;

/**
 * A stage made smaller for the kernel. A limit on one variable becomes part of its cost, a variable
 * that cannot move becomes a constant, and variables that are alone in an equation are pooled.
 * Immutable.
 */
public final class ReducedStage {
  /** What becomes of a variable. */
  enum Role {
    /** It has a column. */
    COLUMN,
    /** It has a column among those of the states. */
    STATE,
    /** It is part of an equation's merit order. */
    POOLED,
    /** It is a constant. */
    FIXED,

    /** It follows from its equations, in a {@link Substitution}. */
    SUBSTITUTED,
    /** The caller says its value before each solve. */
    GIVEN
  }

  final StageProblem stage;
  final Role[] role;

  /** By variable, with its own limits. */
  final Curve[] cost;

  /** The limits that are not part of a cost. */
  final List<Limit> limits = new ArrayList<>();

  /** By equation. */
  final Map<Integer, MeritOrder> pools = new HashMap<>();

  /** By equation: whether it differs by outcome under decision-hazard. */
  final boolean[] follows;

  /** By equation: the order of magnitude of its pool. */
  final double[] poolSize;

  final List<Substitution> substitutions = new ArrayList<>();

  /** The equations that those stand for. */
  final BitSet substituted = new BitSet();

  /**
   * Reduces the stages of one model, and also substitutes where many variables follow from the
   * rest. Threads share it.
   */
  public static final class Reducer {
    private final StateSpace space;
    private final Substitution.Finder finder;

    /** A reducer that substitutes where that pays. */
    public Reducer(StateSpace space) {
      this(space, Substitution.FEWEST);
    }

    /** One that substitutes sets of at least so many variables. */
    public Reducer(StateSpace space, int fewest) {
      this.space = space;
      finder = new Substitution.Finder(fewest);
    }

    /** A stage whose variables are all to be chosen. */
    public ReducedStage reduce(StageProblem stage) {
      ReducedStage reduced = new ReducedStage(stage, space);
      reduced.substitute(finder);
      return reduced;
    }
  }

  /** A stage whose variables are all to be chosen. */
  public ReducedStage(StageProblem stage, StateSpace space) {
    this(stage, space, j -> false);
  }

  /** A stage in which the variables with some indices are given. */
  public ReducedStage(StageProblem stage, StateSpace space, IntPredicate given) {
    this.stage = stage;
    List<Variable> variables = stage.variables();
    cost =
        variables.stream().map(v -> Curves.of(v.cost(), v.low(), v.high())).toArray(Curve[]::new);
    for (Limit limit : stage.limits()) {
      List<Term> terms = limit.excess().terms();
      if (terms.size() == 1 && terms.getFirst().source() == Term.Source.VARIABLE) {
        int j = terms.getFirst().index();
        cost[j] =
            cost[j].plus(
                Curves.ofLimit(
                    limit.excess().constant(), terms.getFirst().coefficient(), limit.price()));
      } else if (limit.price() > 0) {
        limits.add(limit);
      }
    }
    role = new Role[variables.size()];
    Arrays.setAll(role, j -> cost[j].low() == cost[j].high() ? Role.FIXED : Role.COLUMN);
    for (int k = 0; k < stage.carries().size(); k++) {
      role[stage.carries().get(k).variable()] = space.coordinate(k) < 0 ? Role.FIXED : Role.STATE;
    }
    Arrays.setAll(role, j -> given.test(j) ? Role.GIVEN : role[j]);
    follows = new boolean[stage.equations().size()];
    poolSize = new double[follows.length];
    pool();
  }

  /**
   * Takes variables without a cost that may go as far either way, since their bounds seldom bind.
   */
  private void substitute(Substitution.Finder finder) {
    BitSet candidates = new BitSet();
    for (int j = 0; j < role.length; j++) {
      Variable variable = stage.variables().get(j);
      candidates.set(
          j,
          role[j] == Role.COLUMN
              && variable.low() == -variable.high()
              && variable.high() > 0
              && variable.lean() == 0
              && variable.cost().equals(CostFunction.ZERO));
    }
    stage.limits().forEach(limit -> variables(limit.excess()).forEach(candidates::clear));
    IntPredicate fixed =
        e ->
            !follows[e]
                && stage.equations().get(e).sum().nonlinear().isEmpty()
                && stage.equations().get(e).sum().terms().stream()
                    .allMatch(term -> term.source() == Term.Source.VARIABLE);
    for (Substitution found : finder.find(stage.equations(), candidates, fixed)) {
      substitutions.add(found);
      IntStream.of(found.variables()).forEach(j -> role[j] = Role.SUBSTITUTED);
      IntStream.of(found.equations()).forEach(substituted::set);
    }
  }

  private void pool() {
    int[] uses = uses();
    for (int e = 0; e < follows.length; e++) {
      Expression sum = stage.equations().get(e).sum();
      follows[e] = follows(sum);
      List<Term> alone = new ArrayList<>();
      for (Term term : sum.terms()) {
        int j = term.index();
        if (term.source() == Term.Source.VARIABLE
            && uses[j] == 1
            && role[j] != Role.GIVEN
            && stage.variables().get(j).lean() == 0
            && follows(j) == follows[e]) {
          alone.add(term);
          poolSize[e] =
              Math.max(poolSize[e], Math.abs(term.coefficient()) * stage.variables().get(j).size());
        }
      }
      if (alone.size() > 1) {
        pools.put(e, new MeritOrder(alone, cost));
        alone.forEach(term -> role[term.index()] = Role.POOLED);
      }
    }
  }

  /**
   * By variable, the equations that it is in; a limit, a state or a nonlinear term counts for many.
   */
  private int[] uses() {
    int[] uses = new int[role.length];
    stage
        .equations()
        .forEach(
            equation -> {
              variables(equation.sum()).forEach(j -> uses[j]++);
              nonlinearVariables(equation.sum()).forEach(j -> uses[j] += 2);
            });
    limits.forEach(limit -> variables(limit.excess()).forEach(j -> uses[j] += 2));
    stage.carries().forEach(carry -> uses[carry.variable()] += 2);
    return uses;
  }

  /** The cost of the variables that are alone in an equation, by their joint term in it. */
  public Optional<Curve> meritOrder(int equation) {
    return Optional.ofNullable(pools.get(equation)).map(pool -> pool.cost);
  }

  boolean follows(int variable) {
    return role[variable] == Role.STATE || stage.variables().get(variable).follows();
  }

  boolean follows(Expression sum) {
    return sum.terms().stream().anyMatch(term -> term.source() == Term.Source.RANDOM)
        || IntStream.concat(variables(sum), nonlinearVariables(sum)).anyMatch(this::follows);
  }

  static IntStream variables(Expression sum) {
    return sum.terms().stream()
        .filter(term -> term.source() == Term.Source.VARIABLE)
        .mapToInt(Term::index);
  }

  static IntStream nonlinearVariables(Expression sum) {
    return sum.nonlinear().stream()
        .flatMapToInt(
            term ->
                IntStream.concat(
                    IntStream.of(term.variable()),
                    term.arguments().stream().flatMapToInt(ReducedStage::variables)));
  }

  /** The least that the stage can cost. */
  public double leastCost() {
    return Stream.of(cost).mapToDouble(Curve::minimum).sum();
  }
}
