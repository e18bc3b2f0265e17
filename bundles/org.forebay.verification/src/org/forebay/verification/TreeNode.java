package org.forebay.verification;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.formulation.FieldValues;
import org.forebay.formulation.ResolvedElement;
import org.forebay.formulation.SystemModel;
import org.forebay.formulation.ViolationPrices;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;

/**
 * One stage in one outcome of the whole tree, while its part of the program is written. Under
 * decision-hazard the outcomes begin as copies of one node, which holds what is decided first.
 */
final class TreeNode {
  /** What every node shares. */
  record Whole(
      LinearProgram program,
      SystemModel model,
      Problem problem,
      List<ResolvedElement> elements,
      ViolationPrices prices,
      Scales scales,
      Tangents tangents) {
    List<ResolvedElement> all(String table) {
      return elements.stream().filter(element -> element.kind().equals(table)).toList();
    }

    ResolvedElement row(String table, int row) {
      return all(table).stream()
          .filter(element -> element.index() == row)
          .findAny()
          .orElse(ResolvedElement.NONE);
    }
  }

  /** Stands for no limit where a column needs one, as a multiple of its usual size. */
  static final double FAR = 1e7;

  final Whole whole;
  final LinearProgram program;
  final int step;
  final Stage stage;
  final Values random;

  /** The node of the stage before, if any. */
  final @Nullable TreeNode parent;

  /** The most that this node's cost can count for at the root. */
  final double weight;

  final Sum cost = new Sum();
  private final Map<List<Object>, Sum> quantities = new HashMap<>();

  TreeNode(Whole whole, @Nullable TreeNode parent, int step, Values random, double weight) {
    this.whole = whole;
    this.parent = parent;
    this.step = step;
    this.random = random;
    this.weight = weight;
    program = whole.program();
    stage = whole.problem().stage(step);
  }

  /** One outcome of this node, with its quantities and no cost yet. */
  TreeNode then(Values outcome, double outcomeWeight) {
    TreeNode node = new TreeNode(whole, parent, step, outcome, outcomeWeight);
    node.quantities.putAll(quantities);
    return node;
  }

  /** The node of an earlier stage on the way here, or this one. */
  TreeNode at(int earlier) {
    return earlier == step ? this : Objects.requireNonNull(parent).at(earlier);
  }

  int blocks() {
    return stage.blocks().size();
  }

  /** A block's share of the stage; 1 for the whole stage. */
  double share(int block) {
    return block == FieldValues.WHOLE_STAGE ? 1 : stage.blocks().get(block).share();
  }

  FieldValues fields(ResolvedElement element, int block) {
    return element.at(step, random).in(block);
  }

  /** Names a quantity in a block, or over the whole stage. */
  Sum put(String table, int row, String quantity, int block, Sum sum) {
    quantities.put(List.of(table, row, quantity, block), sum);
    return sum;
  }

  /** A quantity in a block; one that has no blocks is the same in each. */
  Sum get(String table, int row, String quantity, int block) {
    Sum own = quantities.get(List.of(table, row, quantity, block));
    return own != null
        ? own
        : Objects.requireNonNull(
            quantities.get(List.of(table, row, quantity, FieldValues.WHOLE_STAGE)));
  }

  /** A quantity's mean over the blocks. */
  Sum mean(String table, int row, String quantity) {
    Sum mean = new Sum();
    for (int b = 0; b < blocks(); b++) {
      mean.add(get(table, row, quantity, b), share(b));
    }
    return mean;
  }

  Sum column(double low, double high, double unit) {
    return new Sum().add(program.column(low, high, unit), 1);
  }

  /** Pays for each unit by which a quantity is below one value or above another. */
  void within(
      Sum quantity, double least, double most, double unit, double priceBelow, double priceAbove) {
    if (least > Double.NEGATIVE_INFINITY) {
      Sum shortfall = column(0, Double.POSITIVE_INFINITY, unit);
      program.atLeastZero(new Sum().add(quantity, 1).add(shortfall, 1).plus(-least));
      cost.add(shortfall, priceBelow);
    }
    if (most < Double.POSITIVE_INFINITY) {
      Sum excess = column(0, Double.POSITIVE_INFINITY, unit);
      program.atLeastZero(new Sum().add(quantity, -1).add(excess, 1).plus(most));
      cost.add(excess, priceAbove);
    }
  }

  /** As {@link #within}, for a quantity that is never negative. */
  void limit(
      Sum quantity, double least, double most, double unit, double priceBelow, double priceAbove) {
    within(
        quantity, least > 0 ? least : Double.NEGATIVE_INFINITY, most, unit, priceBelow, priceAbove);
  }
}
