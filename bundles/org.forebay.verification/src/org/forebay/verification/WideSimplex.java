package org.forebay.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A textbook dual simplex method in {@link Wide} arithmetic, for use once. A tree may hold a price
 * of 1e12 that is paid with a probability of 1e-12, beside prices of 1e-3; no solver that works in
 * doubles gets that right. It shares no code with the solvers that it judges.
 *
 * <p>The variables are the columns and then, for each row, one that equals the row's sum.
 */
final class WideSimplex {
  /** A sparse row or column. */
  record Line(int[] index, double[] value) {}

  /**
   * A variable.
   *
   * @param low finite, unless the cost is negative
   * @param high finite if the cost is negative
   * @param unit the size of its usual values
   */
  record Variable(double low, double high, double unit, double cost) {}

  private record Candidate(int variable, double ratio) {}

  /** Shares of a variable's unit: how far it may lie outside its limits, and its rows be off. */
  private static final double OUTSIDE = 1e-20;

  private static final double RESIDUAL = 1e-17;

  private final List<Variable> variables;
  private final List<Line> rows;
  private final List<Map<Integer, Double>> columns = new ArrayList<>();
  private final Wide[] cost;
  private final Wide[] reduced;
  private final Wide[] x;
  private final int[] basic;
  private final boolean[] isBasic;

  /** By position, the nonzero entries of that row of the basis's inverse. */
  private final Wide[][] inverse;

  /**
   * Sets out to minimise the cost, where every row sums to zero.
   *
   * @param rows each ends with its own variable, whose coefficient is -1
   * @param nudges by variable, a cost too small to matter that parts all ties
   */
  WideSimplex(List<Variable> variables, List<Line> rows, double[] nudges) {
    this.variables = variables;
    this.rows = rows;
    int count = variables.size();
    cost = new Wide[count];
    x = new Wide[count];
    isBasic = new boolean[count];
    basic = new int[rows.size()];
    inverse = new Wide[rows.size()][rows.size()];
    for (int j = 0; j < count; j++) {
      Variable variable = variables.get(j);
      columns.add(new HashMap<>());
      cost[j] =
          j < count - rows.size() ? Wide.of(variable.cost()).plus(Wide.of(nudges[j])) : Wide.ZERO;
      x[j] = Wide.of(cost[j].high() < 0 ? variable.high() : variable.low());
    }
    reduced = cost.clone();
    for (int i = 0; i < rows.size(); i++) {
      Line row = rows.get(i);
      for (int k = 0; k < row.index().length; k++) {
        columns.get(row.index()[k]).put(i, row.value()[k]);
      }
      basic[i] = count - rows.size() + i;
      isBasic[basic[i]] = true;
      x[basic[i]] = Wide.ZERO;
      x[basic[i]] = sum(row);
      Arrays.fill(inverse[i], Wide.ZERO);
      inverse[i][i] = Wide.of(-1);
    }
  }

  /** The optimal values, if it finds them and their cost is proven within a tolerance. */
  Optional<double[]> solve(double tolerance) {
    for (int left = 20 * (rows.size() + x.length); left > 0; left--) {
      int leaving = mostOutside();
      if (leaving < 0) {
        return rowsHold() && gap() <= tolerance
            ? Optional.of(Arrays.stream(x).mapToDouble(Wide::high).toArray())
            : Optional.empty();
      }
      if (!pivot(leaving)) {
        break;
      }
    }
    return Optional.empty();
  }

  private int mostOutside() {
    int worst = -1;
    double most = OUTSIDE;
    for (int p = 0; p < basic.length; p++) {
      double off = Math.abs(outside(basic[p]).high()) / variables.get(basic[p]).unit();
      if (off > most) {
        most = off;
        worst = p;
      }
    }
    return worst;
  }

  /** How far a variable is above its upper limit, or if negative below its lower one. */
  private Wide outside(int j) {
    Variable variable = variables.get(j);
    if (x[j].high() >= variable.high()) {
      Wide over = x[j].minus(Wide.of(variable.high()));
      if (over.high() > 0 || variable.low() == variable.high()) {
        return over;
      }
    }
    Wide under = x[j].high() <= variable.low() ? x[j].minus(Wide.of(variable.low())) : Wide.ZERO;
    return under.high() < 0 ? under : Wide.ZERO;
  }

  private boolean pivot(int position) {
    int leaving = basic[position];
    double sign = Math.signum(outside(leaving).high());
    Map<Integer, Wide> alpha = combination(inverse[position]);
    List<Candidate> candidates = new ArrayList<>();
    for (var entry : alpha.entrySet()) {
      int j = entry.getKey();
      double a = sign * entry.getValue().high();
      Variable variable = variables.get(j);
      if (!isBasic[j] && a != 0 && x[j].high() != (a > 0 ? variable.high() : variable.low())) {
        candidates.add(new Candidate(j, reduced[j].high() / a));
      }
    }
    candidates.sort(
        (a, b) ->
            Math.abs(a.ratio() - b.ratio()) > 1e-14 * Math.abs(a.ratio())
                ? Double.compare(a.ratio(), b.ratio())
                : Double.compare(sign * ratio(a, alpha).minus(ratio(b, alpha)).high(), 0));
    for (Candidate candidate : candidates) {
      int j = candidate.variable();
      Variable variable = variables.get(j);
      Wide a = alpha.getOrDefault(j, Wide.ZERO);
      Wide change = outside(leaving).over(a);
      Wide[] column = transformed(j);
      double far = sign * a.high() > 0 ? variable.high() : variable.low();
      if (Math.abs(change.high()) <= (1 + 1e-15) * Math.abs(far - x[j].high())) {
        exchange(position, j, change, column, alpha);
        return true;
      }
      move(j, Wide.of(far).minus(x[j]), column);
    }
    return false;
  }

  private Wide ratio(Candidate candidate, Map<Integer, Wide> alpha) {
    return reduced[candidate.variable()].over(alpha.getOrDefault(candidate.variable(), Wide.ZERO));
  }

  private void exchange(
      int position, int entering, Wide change, Wide[] column, Map<Integer, Wide> alpha) {
    int leaving = basic[position];
    Variable limits = variables.get(leaving);
    double limit = outside(leaving).high() > 0 ? limits.high() : limits.low();
    move(entering, change, column);
    x[leaving] = Wide.of(limit);
    Wide step = reduced[entering].over(column[position]);
    for (var entry : alpha.entrySet()) {
      reduced[entry.getKey()] = reduced[entry.getKey()].minus(step.times(entry.getValue()));
    }
    reduced[entering] = Wide.ZERO;
    isBasic[leaving] = false;
    isBasic[entering] = true;
    basic[position] = entering;
    Wide[] row = inverse[position];
    int[] filled = IntStream.range(0, row.length).filter(i -> !row[i].isZero()).toArray();
    for (int i : filled) {
      row[i] = row[i].over(column[position]);
    }
    for (int p = 0; p < basic.length; p++) {
      for (int k = 0; p != position && !column[p].isZero() && k < filled.length; k++) {
        inverse[p][filled[k]] = inverse[p][filled[k]].minus(column[p].times(row[filled[k]]));
      }
    }
  }

  private void move(int j, Wide change, Wide[] column) {
    x[j] = x[j].plus(change);
    for (int p = 0; p < basic.length; p++) {
      if (!column[p].isZero()) {
        x[basic[p]] = x[basic[p]].minus(change.times(column[p]));
      }
    }
  }

  /** The inverse times a variable's column. */
  private Wide[] transformed(int j) {
    Wide[] column = new Wide[basic.length];
    Arrays.fill(column, Wide.ZERO);
    for (var entry : columns.get(j).entrySet()) {
      int i = entry.getKey();
      for (int p = 0; p < basic.length; p++) {
        if (!inverse[p][i].isZero()) {
          column[p] = column[p].plus(inverse[p][i].times(entry.getValue()));
        }
      }
    }
    return column;
  }

  /** The sum of the rows, each times a factor, by variable. */
  private Map<Integer, Wide> combination(Wide[] factors) {
    Map<Integer, Wide> sums = new HashMap<>();
    for (int i = 0; i < factors.length; i++) {
      for (int k = 0; !factors[i].isZero() && k < rows.get(i).index().length; k++) {
        int j = rows.get(i).index()[k];
        sums.put(j, sums.getOrDefault(j, Wide.ZERO).plus(factors[i].times(rows.get(i).value()[k])));
      }
    }
    return sums;
  }

  private Wide sum(Line row) {
    Wide sum = Wide.ZERO;
    for (int k = 0; k < row.index().length; k++) {
      sum = sum.plus(x[row.index()[k]].times(row.value()[k]));
    }
    return sum;
  }

  private boolean rowsHold() {
    for (int i = 0; i < rows.size(); i++) {
      if (!(Math.abs(sum(rows.get(i)).high())
          <= RESIDUAL * variables.get(x.length - rows.size() + i).unit())) {
        return false;
      }
    }
    return true;
  }

  /** How much cheaper a solution could be, by duals that are worked out afresh. */
  private double gap() {
    Wide[] duals = new Wide[basic.length];
    Arrays.fill(duals, Wide.ZERO);
    for (int p = 0; p < basic.length; p++) {
      for (int i = 0; i < duals.length; i++) {
        if (!inverse[p][i].isZero()) {
          duals[i] = duals[i].plus(cost[basic[p]].times(inverse[p][i]));
        }
      }
    }
    Map<Integer, Wide> prices = combination(duals);
    double gap = 0;
    for (int j = 0; j < x.length; j++) {
      Variable variable = variables.get(j);
      double gain = cost[j].minus(prices.getOrDefault(j, Wide.ZERO)).high();
      double room = gain > 0 ? x[j].high() - variable.low() : variable.high() - x[j].high();
      gap +=
          Math.abs(gain) * Math.min(Math.abs(room), Math.abs(x[j].high()) + 1e3 * variable.unit());
    }
    return gap;
  }
}
