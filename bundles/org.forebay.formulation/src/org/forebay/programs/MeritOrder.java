package org.forebay.programs;

import java.util.ArrayList;
import java.util.List;
import org.forebay.lp.Curve;
import org.forebay.solver.stages.Term;

/**
 * Variables that appear in one equation alone, such as the thermal plants of an area, as a single
 * column: their joint term in it, at the least cost. The kernel passes a whole merit order in one
 * step.
 */
final class MeritOrder {
  /** The cost of the joint term. */
  final Curve cost;

  private final List<Term> terms;
  private final List<Curve> parts = new ArrayList<>();
  private final Curve bounded;

  /** The parts that take what is left below and above, or -1. */
  private int lowest = -1;

  private int highest = -1;

  /** Pools some terms, given the cost of every variable. */
  MeritOrder(List<Term> terms, Curve[] costs) {
    this.terms = terms;
    double floor = Double.NEGATIVE_INFINITY;
    double cap = Double.POSITIVE_INFINITY;
    for (Term term : terms) {
      Curve part = costs[term.index()].stretched(term.coefficient());
      if (Double.isInfinite(part.low()) && part.slopeAt(0) > floor) {
        floor = part.slopeAt(0);
        lowest = parts.size();
      }
      if (Double.isInfinite(part.high()) && part.slopeAt(part.vertices() - 1) < cap) {
        cap = part.slopeAt(part.vertices() - 1);
        highest = parts.size();
      }
      parts.add(part);
    }
    // Nothing dearer than an endless offer is ever taken, and its price would only cost digits.
    for (int k = 0; k < parts.size(); k++) {
      Curve part = parts.get(k);
      double from = part.leastAt(floor);
      double to = part.mostAt(cap);
      parts.set(
          k,
          from < to
              ? part.within(from, to)
              : Curve.through(
                  new double[] {to}, new double[] {Math.clamp(0, floor, cap)}, part::value));
    }
    bounded = Curve.pool(parts);
    cost = bounded.opened(floor, cap);
  }

  /** Shares the joint term among the variables; of equally cheap ones the first is filled first. */
  void share(double total, double[] values) {
    double within = Math.clamp(total, bounded.low(), bounded.high());
    double price = bounded.slopeBelow(within);
    double left = within;
    for (int k = 0; k < parts.size(); k++) {
      values[terms.get(k).index()] = parts.get(k).leastAt(price);
      left -= values[terms.get(k).index()];
    }
    int rest = total > within ? highest : lowest;
    for (int k = 0; k < parts.size(); k++) {
      int j = terms.get(k).index();
      double more = left <= 0 ? 0 : Math.min(left, parts.get(k).mostAt(price) - values[j]);
      left -= more;
      values[j] =
          (values[j] + more + (k == rest ? total - within : 0)) / terms.get(k).coefficient() + 0.0;
    }
  }
}
