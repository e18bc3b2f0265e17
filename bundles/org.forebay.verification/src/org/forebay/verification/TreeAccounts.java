package org.forebay.verification;

import static org.forebay.formulation.FieldValues.WHOLE_STAGE;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.forebay.formulation.FieldValues;
import org.forebay.formulation.ResolvedElement;
import org.forebay.formulation.Timeline;

/** The stocks of a node and the user's own constraints, which count what the rest has done. */
final class TreeAccounts {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private TreeAccounts() {}

  static void write(TreeNode node) {
    node.whole.all("stocks").forEach(stock -> stock(node, stock));
    node.whole.all("constraints").stream()
        .filter(constraint -> !TreeGroups.leavesOut(node, constraint))
        .forEach(constraint -> constraint(node, constraint));
  }

  private static void stock(TreeNode node, ResolvedElement stock) {
    int row = stock.index();
    FieldValues fields = node.fields(stock, WHOLE_STAGE);
    double unit = stock.number("initial", 0) + fields.number("supply");
    Sum drawn = new Sum();
    for (ResolvedElement draw : node.whole.all("draws")) {
      for (int b = 0; draw.row("stock") == row && b < node.blocks(); b++) {
        double each = node.fields(draw, b).number("rate") * node.stage.hours() * node.share(b);
        drawn.add(node.get("thermal", draw.row("thermal"), "generation", b), each);
        unit += each * node.whole.scales().power();
      }
    }
    unit = unit > 0 ? unit : 1;
    Sum end =
        node.put(
            "stocks",
            row,
            "storage",
            WHOLE_STAGE,
            node.column(0, Math.min(TreeNode.FAR * unit, fields.number("max")), unit));
    Sum bought =
        node.put(
            "stocks",
            row,
            "purchase",
            WHOLE_STAGE,
            node.column(0, Math.min(TreeNode.FAR * unit, fields.number("max_purchase")), unit));
    Sum madeUp = node.column(0, INFINITY, unit);
    TreeNode parent = node.parent;
    Sum start =
        parent == null
            ? new Sum().plus(stock.number("initial", 0))
            : parent.get("stocks", row, "storage", WHOLE_STAGE);
    // The slack is what is discarded.
    node.program.atLeastZero(
        new Sum()
            .add(start, 1)
            .plus(fields.number("supply"))
            .add(bought, 1)
            .add(madeUp, 1)
            .add(drawn, -1)
            .add(end, -1));
    node.cost
        .add(bought, fields.number("price"))
        .add(madeUp, node.whole.prices().missingStock(node.step, row));
    node.limit(end, fields.number("min"), INFINITY, unit, node.whole.prices().stock(row), 0);
  }

  private static void constraint(TreeNode node, ResolvedElement constraint) {
    boolean byBlock = constraint.text("per").equals("block");
    boolean settled = constraint.constant("settled_in", 0) > 0;
    Sum missed = new Sum();
    for (int span :
        byBlock ? IntStream.range(0, node.blocks()).toArray() : new int[] {WHOLE_STAGE}) {
      Sum sum = new Sum();
      for (ResolvedElement term : node.whole.all("terms")) {
        for (int b = 0; term.row("constraint") == constraint.index() && b < node.blocks(); b++) {
          double share = byBlock ? (b == span ? 1 : 0) : node.share(b);
          sum.add(
              node.get(term.text("table"), term.row("name"), term.text("quantity"), b),
              share * node.fields(term, b).number("coefficient"));
        }
      }
      FieldValues fields = node.fields(constraint, span);
      double least = fields.numberOr("min", -INFINITY);
      if (settled) {
        missed.add(miss(node, sum, least, fields.number("max")), node.share(span));
        continue;
      }
      double price =
          node.share(span)
              * fields.numberOr("penalty", node.whole.prices().constraint(constraint.index()));
      node.within(sum, least, fields.number("max"), node.program.unit(sum), price, price);
    }
    if (settled) {
      node.put("constraints", constraint.index(), "miss", WHOLE_STAGE, missed);
      settle(node, constraint);
    }
  }

  private static Sum miss(TreeNode node, Sum sum, double least, double most) {
    Sum miss = node.column(0, INFINITY, node.program.unit(sum));
    if (least > -INFINITY) {
      node.program.atLeastZero(new Sum().add(miss, 1).add(sum, 1).plus(-least));
    }
    if (most < INFINITY) {
      node.program.atLeastZero(new Sum().add(miss, 1).add(sum, -1).plus(most));
    }
    return miss;
  }

  /** Pays for no less than the miss of each node on the way here since the last that paid. */
  private static void settle(TreeNode node, ResolvedElement constraint) {
    Set<Integer> due = due(node.whole, (int) constraint.number("settled_in", 0));
    if (!due.contains(node.step)) {
      return;
    }
    IntFunction<Sum> missAt =
        t -> node.at(t).get("constraints", constraint.index(), "miss", WHOLE_STAGE);
    Sum largest = node.column(0, INFINITY, node.program.unit(missAt.apply(node.step)));
    for (int t = node.step; t == node.step || t >= 0 && !due.contains(t); t--) {
      node.program.atLeastZero(new Sum().add(largest, 1).add(missAt.apply(t), -1));
    }
    node.cost.add(
        largest,
        node.fields(constraint, WHOLE_STAGE)
            .numberOr("penalty", node.whole.prices().constraint(constraint.index())));
  }

  /** The last stage, and each year's last of a month, or else the one that holds its 15th day. */
  private static Set<Integer> due(TreeNode.Whole whole, int month) {
    Timeline dates = Timeline.of(whole.problem(), whole.row("calendar", 0));
    int stages = dates.stages();
    Set<Integer> due = new HashSet<>(Set.of(stages - 1));
    for (int year = dates.date(0).getYear(); year <= dates.date(stages).getYear(); year++) {
      LocalDate day = LocalDate.of(year, month, 15);
      List<Integer> own =
          IntStream.range(0, stages)
              .filter(t -> dates.month(t).equals(YearMonth.from(day)))
              .boxed()
              .toList();
      due.add(
          own.isEmpty()
              ? (int) dates.starts().stream().filter(start -> !start.isAfter(day)).count() - 1
              : own.getLast());
    }
    return due;
  }
}
