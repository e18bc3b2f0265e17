package org.forebay.verification;

import static org.forebay.formulation.FieldValues.WHOLE_STAGE;

import java.util.stream.IntStream;
import org.forebay.formulation.FieldValues;
import org.forebay.formulation.ResolvedElement;

/** The stocks of a node and the user's own constraints, which count what the rest has done. */
final class TreeAccounts {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private TreeAccounts() {}

  static void write(TreeNode node) {
    node.whole.all("stocks").forEach(stock -> stock(node, stock));
    node.whole.all("constraints").forEach(constraint -> constraint(node, constraint));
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
      double price =
          node.share(span)
              * fields.numberOr("penalty", node.whole.prices().constraint(constraint.index()));
      node.within(
          sum,
          fields.numberOr("min", -INFINITY),
          fields.number("max"),
          node.program.unit(sum),
          price,
          price);
    }
  }
}
