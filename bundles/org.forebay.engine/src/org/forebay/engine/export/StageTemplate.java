package org.forebay.engine.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.stages.Carry;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Expression;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Term;
import org.forebay.solver.stages.Variable;

/** A stage's problem, ready to be copied into a program once for each node. */
final class StageTemplate {
  /** Under decision-hazard a stage has a part before the draw, and a part after it. */
  enum Phase {
    WHOLE,
    BEFORE_DRAW,
    AFTER_DRAW;

    boolean has(boolean follows) {
      return this == WHOLE || follows == (this == AFTER_DRAW);
    }
  }

  /** Where one copy goes, and what stands there for the variables, states and random entries. */
  record Copy(
      FlatProgram program,
      String node,
      int[] columns,
      List<ColumnSum> start,
      List<ColumnSum> random) {
    ColumnSum sum(Expression expression) {
      ColumnSum sum = new ColumnSum().addConstant(expression.constant());
      for (Term term : expression.terms()) {
        switch (term.source()) {
          case VARIABLE -> sum.add(columns[term.index()], term.coefficient());
          case START -> sum.add(start.get(term.index()), term.coefficient());
          case RANDOM -> sum.add(random.get(term.index()), term.coefficient());
          case DUAL -> throw new IllegalArgumentException("A row has a dual term");
        }
      }
      return sum;
    }
  }

  /** An equation or a limit. */
  private record Rule(String label, Expression sum, boolean equal, double price, boolean follows) {}

  final StageProblem stage;
  final List<String> labels;
  private final List<Rule> rules = new ArrayList<>();

  /** Nonlinear terms become their tangents, so callers refuse them or say so. */
  StageTemplate(StageProblem stage) {
    this.stage = stage;
    ExportLabels names = new ExportLabels();
    labels = stage.variables().stream().map(variable -> names.next(variable.name())).toList();
    ExportLabels rows = new ExportLabels();
    for (Equation equation : stage.equationsAbout(stage.usualValues())) {
      Expression sum = equation.sum();
      rules.add(
          new Rule(rows.next(equation.name()), sum, true, Double.POSITIVE_INFINITY, follows(sum)));
    }
    for (Limit limit : stage.limits()) {
      String label = rows.next(limit.name());
      if (canBind(limit.excess())) {
        rules.add(new Rule(label, limit.excess(), false, limit.price(), follows(limit.excess())));
      }
    }
  }

  private boolean follows(Expression sum) {
    return sum.terms().stream()
        .anyMatch(
            term ->
                term.source() == Term.Source.RANDOM
                    || term.source() == Term.Source.VARIABLE
                        && stage.variables().get(term.index()).follows());
  }

  private boolean canBind(Expression excess) {
    double most = excess.constant();
    for (Term term : excess.terms()) {
      if (term.source() != Term.Source.VARIABLE) {
        return true;
      }
      Variable variable = stage.variables().get(term.index());
      most += term.coefficient() * (term.coefficient() > 0 ? variable.high() : variable.low());
    }
    return most > 0;
  }

  /** The rows and columns of one whole copy, without the pieces of costs. */
  long size() {
    return labels.size()
        + rules.size()
        + rules.stream().filter(rule -> Double.isFinite(rule.price())).count();
  }

  /** The variables that are decided before the draw and matter after it. */
  int[] handedOver() {
    IntStream inRules =
        rules.stream()
            .filter(Rule::follows)
            .flatMap(rule -> rule.sum().terms().stream())
            .filter(term -> term.source() == Term.Source.VARIABLE)
            .mapToInt(Term::index);
    return IntStream.concat(inRules, stage.carries().stream().mapToInt(Carry::variable))
        .filter(j -> !stage.variables().get(j).follows())
        .distinct()
        .sorted()
        .toArray();
  }

  /** Adds a phase's columns and rows, notes the columns in the copy, and gives the phase's cost. */
  ColumnSum write(Phase phase, Copy copy) {
    FlatProgram program = copy.program();
    ColumnSum cost = new ColumnSum();
    for (int j = 0; j < labels.size(); j++) {
      Variable variable = stage.variables().get(j);
      if (phase.has(variable.follows())) {
        int column = program.column(labels.get(j), copy.node(), variable.low(), variable.high());
        copy.columns()[j] = column;
        cost.add(program.cost(column, variable.cost(), labels.get(j), copy.node()), 1);
      }
    }
    for (Rule rule : rules) {
      if (phase.has(rule.follows())) {
        ColumnSum sum = copy.sum(rule.sum());
        if (Double.isFinite(rule.price())) {
          int excess = program.nonNegative(rule.label() + ".excess", copy.node());
          sum.add(excess, -1);
          cost.add(excess, rule.price());
        }
        if (rule.equal()) {
          program.zero(rule.label(), copy.node(), sum);
        } else {
          program.atMostZero(rule.label(), copy.node(), sum);
        }
      }
    }
    return cost;
  }

  /** The states at the end of a copy that has been written. */
  List<ColumnSum> end(Copy copy) {
    return stage.carries().stream()
        .map(carry -> ColumnSum.ofColumn(copy.columns()[carry.variable()]))
        .toList();
  }

  /** Adds what the terminal cost of those states needs, and gives that cost. */
  ColumnSum terminal(TerminalCost terminal, Copy copy) {
    FlatProgram program = copy.program();
    ColumnSum cost = new ColumnSum();
    for (int k = 0; k < terminal.byPlant().size(); k++) {
      int j = stage.carries().get(k).variable();
      String label = labels.get(j) + ".terminal";
      cost.add(program.cost(copy.columns()[j], terminal.byPlant().get(k), label, copy.node()), 1);
    }
    if (!terminal.planes().isEmpty()) {
      int highest = program.free("terminal_cost", copy.node());
      List<ColumnSum> end = end(copy);
      int number = 0;
      for (TerminalCost.Plane plane : terminal.planes()) {
        ColumnSum above = new ColumnSum().addConstant(plane.intercept()).add(highest, -1);
        for (int k = 0; k < plane.slopes().size(); k++) {
          above.add(end.get(k), plane.slopes().get(k));
        }
        program.atMostZero("terminal_cut" + ++number, copy.node(), above);
      }
      cost.add(highest, 1);
    }
    return cost;
  }
}
