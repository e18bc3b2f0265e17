package org.forebay.programs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.lp.Vectors;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Term;

/**
 * Variables that their equations alone settle, such as the flows of a grid, stated by the rest of
 * those equations. With r the sum of all other terms in each equation,
 *
 * <pre>
 * the variables = factors x r        0 = remaining x r
 * </pre>
 *
 * For a grid these are its distribution factors and its one power balance. A program then needs no
 * row for each bus and loop, and loads a variable's bounds only when they are violated.
 *
 * @param variables their indices
 * @param equations the indices of the equations that they are in
 * @param solved the two matrices
 */
record Substitution(int[] variables, int[] equations, Substitution.Solved solved) {
  /** Fewer variables are solved faster as they stand. */
  static final int FEWEST = 24;

  /** The factors are dense, so they pay up to this many. */
  private static final int MOST = 1500;

  /**
   * Smaller entries, in rows scaled to a largest entry of 1, are zeros that rounding has blurred.
   */
  private static final double BLUR = 1e-13;

  private static final double SINGULAR = 1e-7;

  /**
   * What the elimination gives; blocks and stages share it.
   *
   * @param factors by equation and then variable, padded for {@link Vectors}
   * @param remaining by row and then equation
   */
  record Solved(double[][] factors, double[][] remaining) {}

  /** Remembers the eliminations of one model, by their coefficients. Threads share it. */
  static final class Finder {
    private final Map<List<List<Term>>, Optional<Solved>> known = new ConcurrentHashMap<>();
    private final int fewest;

    Finder(int fewest) {
      this.fewest = fewest;
    }

    /**
     * The connected sets of some variables that can be substituted, given the equations that may
     * take part.
     */
    List<Substitution> find(List<Equation> all, BitSet candidates, IntPredicate eligible) {
      List<Substitution> found = new ArrayList<>();
      Map<Integer, List<Integer>> rowsOf = new HashMap<>();
      for (int e = 0; e < all.size() && candidates.cardinality() >= fewest; e++) {
        for (int j : ReducedStage.variables(all.get(e).sum()).filter(candidates::get).toArray()) {
          rowsOf.computeIfAbsent(j, unused -> new ArrayList<>()).add(e);
        }
      }
      BitSet left = new BitSet();
      rowsOf.keySet().forEach(left::set);
      while (!left.isEmpty()) {
        BitSet variables = new BitSet();
        BitSet equations = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(left.nextSetBit(0)));
        while (!open.isEmpty()) {
          int j = open.pop();
          variables.set(j);
          for (int e : rowsOf.getOrDefault(j, List.of())) {
            if (!equations.get(e)) {
              equations.set(e);
              ReducedStage.variables(all.get(e).sum()).filter(candidates::get).forEach(open::add);
            }
          }
        }
        left.andNot(variables);
        if (variables.cardinality() >= fewest
            && variables.cardinality() <= MOST
            && equations.stream().allMatch(eligible)) {
          substitute(all, variables.stream().toArray(), equations.stream().toArray())
              .ifPresent(found::add);
        }
      }
      return found;
    }

    private Optional<Substitution> substitute(
        List<Equation> all, int[] variables, int[] equations) {
      List<List<Term>> rows =
          IntStream.of(equations)
              .mapToObj(
                  e ->
                      all.get(e).sum().terms().stream()
                          .filter(
                              term ->
                                  term.source() == Term.Source.VARIABLE
                                      && Arrays.binarySearch(variables, term.index()) >= 0)
                          .map(
                              term ->
                                  new Term(
                                      term.source(),
                                      Arrays.binarySearch(variables, term.index()),
                                      term.coefficient()))
                          .toList())
              .toList();
      return known
          .computeIfAbsent(rows, unused -> eliminate(rows, variables.length))
          .map(solved -> new Substitution(variables, equations, solved));
    }
  }

  /**
   * Gauss-Jordan elimination of [coefficients | identity]; empty if the equations do not settle
   * every variable.
   */
  private static Optional<Solved> eliminate(List<List<Term>> equations, int count) {
    int size = equations.size();
    double[][] rows = new double[size][count + size];
    for (int e = 0; e < size; e++) {
      double largest =
          equations.get(e).stream()
              .mapToDouble(term -> Math.abs(term.coefficient()))
              .max()
              .orElse(1);
      for (Term term : equations.get(e)) {
        rows[e][term.index()] = term.coefficient() / largest;
      }
      rows[e][count + e] = 1 / largest;
    }
    for (int j = 0; j < count; j++) {
      int best = j;
      for (int e = j; e < size; e++) {
        best = Math.abs(rows[e][j]) > Math.abs(rows[best][j]) ? e : best;
      }
      if (j == size || Math.abs(rows[best][j]) < SINGULAR) {
        return Optional.empty();
      }
      double[] pivot = rows[best];
      rows[best] = rows[j];
      rows[j] = pivot;
      double divisor = pivot[j];
      Arrays.setAll(pivot, k -> pivot[k] / divisor);
      for (double[] row : rows) {
        double factor = row == pivot ? 0 : row[j];
        for (int k = j; factor != 0 && k < pivot.length; k++) {
          double next = row[k] - factor * pivot[k];
          row[k] = Math.abs(next) < BLUR * Math.abs(row[k]) ? 0 : next;
        }
      }
    }
    double[][] factors = new double[size][Vectors.padded(count)];
    for (int e = 0; e < size; e++) {
      for (int j = 0; j < count; j++) {
        factors[e][j] = Math.abs(rows[j][count + e]) < BLUR ? 0 : -rows[j][count + e];
      }
    }
    return Optional.of(
        new Solved(
            factors,
            Stream.of(rows)
                .skip(count)
                .map(row -> Arrays.copyOfRange(row, count, count + size))
                .toArray(double[][]::new)));
  }
}
