package org.forebay.verification;

import static org.forebay.formulation.FieldValues.WHOLE_STAGE;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.formulation.ResolvedElement;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;

/**
 * One linear program for a whole scenario tree, written straight from the model's equations. It has
 * no states: a node reads what it needs from the nodes before it.
 */
final class TreeProgram {
  private final TreeNode.Whole whole;
  private final LinearProgram program;
  private final Problem problem;
  private final Inflows process;

  final Sum objective;

  TreeProgram(TreeNode.Whole whole, Inflows process) {
    this.whole = whole;
    this.process = process;
    program = whole.program();
    problem = whole.problem();
    objective = future(0, null, process.initialLags(), 0, 1);
  }

  /** The cost after a node; {@code weight} is the most that it can count for at the root. */
  private Sum future(int step, @Nullable TreeNode parent, Values lags, int regime, double weight) {
    if (parent != null && step == problem.stages().size()) {
      return terminal(parent, weight);
    }
    List<Outcome> outcomes = process.outcomes(step, regime);
    boolean decidesFirst = problem.information() == Information.DECISION_HAZARD;
    TreeNode shared = new TreeNode(whole, parent, step, Values.EMPTY, weight);
    if (decidesFirst) {
      TreePower.write(shared);
    }
    ResolvedElement varying = whole.row("risk", 0);
    Risk risk =
        varying == ResolvedElement.NONE
            ? problem.risk()
            : new Risk(varying.number("cvar_weight", step), varying.number("cvar_tail", step));
    double inTail = risk.averse() && outcomes.size() > 1 ? risk.weight() : 0;
    // CVaR is the least, over a threshold, of the threshold + mean excess over it / tail.
    Sum threshold = new Sum();
    if (inTail > 0) {
      threshold.add(
          program.column(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, program.money), 1);
    }
    // A cost common to all outcomes moves the measure by just that much.
    Sum total = new Sum().add(threshold, inTail).add(shared.cost, 1);
    double discount =
        whole
            .row("calendar", 0)
            .at(step, Values.EMPTY)
            .number("discount", problem.discountFactor());
    for (Outcome outcome : outcomes) {
      double p = outcome.probability();
      double reach = weight * ((1 - inTail) * p + inTail * Math.min(1, p / risk.tail()));
      TreeNode node = shared.then(process.at(step).inflow(outcome, lags), reach);
      if (!decidesFirst) {
        TreePower.write(node);
      }
      if (TreeGroups.isAggregated(node)) {
        TreeGroups.write(node);
      } else {
        TreeWater.write(node);
      }
      TreeAccounts.write(node);
      Sum cost =
          node.cost.add(
              future(
                  step + 1,
                  node,
                  Inflows.shift(lags, node.random),
                  outcome.regime(),
                  reach * discount),
              discount);
      total.add(cost, (1 - inTail) * p);
      if (inTail > 0) {
        int excess = program.nonNegative(program.money);
        program.atLeastZero(new Sum().add(excess, 1).add(threshold, 1).add(cost, -1));
        total.add(excess, inTail * p / risk.tail());
      }
    }
    return total;
  }

  private Sum terminal(TreeNode last, double weight) {
    Sum cost = new Sum();
    List<Sum> storage =
        IntStream.range(0, problem.hydro().size())
            .mapToObj(i -> last.get("hydro", i, "storage", WHOLE_STAGE))
            .toList();
    for (int i = 0; i < storage.size(); i++) {
      CostFunction function = problem.terminal().byPlant().get(i);
      if (function instanceof CostFunction.Quadratic line && line.quadratic() == 0) {
        cost.plus(line.constant()).add(storage.get(i), line.linear());
      } else {
        double unit = TreeWater.tau(whole, 0, i) * whole.scales().flow().get(i);
        var level =
            whole
                .tangents()
                .add(
                    program,
                    function,
                    whole.prices().penalties().storageFloor().get(i),
                    whole.scales().storage().get(i),
                    unit,
                    weight);
        program.zero(new Sum().add(level.quantity(), 1).add(storage.get(i), -1));
        cost.add(level.cost(), 1);
      }
    }
    for (ResolvedElement stock : whole.all("stocks")) {
      cost.add(
          last.get("stocks", stock.index(), "storage", WHOLE_STAGE),
          -stock.number("final_value", 0));
    }
    if (!problem.terminal().planes().isEmpty()) {
      int highest =
          program.column(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, program.money);
      for (TerminalCost.Plane plane : problem.terminal().planes()) {
        Sum above = new Sum().add(highest, 1).plus(-plane.intercept());
        for (int i = 0; i < storage.size(); i++) {
          above.add(storage.get(i), -plane.slopes().get(i));
        }
        program.atLeastZero(above);
      }
      cost.add(highest, 1);
    }
    return cost;
  }
}
