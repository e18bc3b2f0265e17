package org.forebay.lp;

import java.util.ArrayList;
import java.util.List;

/** Collects the rows and columns of a {@link Program}. */
public final class ProgramBuilder {
  /** One coefficient of the constraint matrix. */
  record Entry(int row, int column, double value) {}

  private final List<Curve> costs = new ArrayList<>();
  private final List<Double> sizes = new ArrayList<>();
  private final List<Double> leans = new ArrayList<>();
  private final List<Double> rightHandSides = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();

  /** Adds an equality row and returns its index. */
  public int row(double rightHandSide) {
    rightHandSides.add(rightHandSide);
    return rightHandSides.size() - 1;
  }

  /**
   * Adds a column and returns its index.
   *
   * @param cost bounded below
   * @param size the order of magnitude of its values, from which tolerances follow; positive
   */
  public int column(Curve cost, double size) {
    costs.add(cost);
    sizes.add(size);
    leans.add(0.0);
    return costs.size() - 1;
  }

  /** Adds a column whose values are costs, so that its size is that of the objective. */
  public int costColumn(Curve cost) {
    return column(cost, Program.COST_SIZED);
  }

  /**
   * Gives a column a tiny slope for {@link LpSolver#breakTies}; not negative if it has no upper
   * bound.
   */
  public void lean(int column, double slope) {
    leans.set(column, slope);
  }

  /** Adds to the right-hand side of a row. */
  public void addToRightHandSide(int row, double value) {
    rightHandSides.set(row, rightHandSides.get(row) + value);
  }

  /** Sets a coefficient, once. */
  public void set(int row, int column, double value) {
    if (value != 0) {
      entries.add(new Entry(row, column, value));
    }
  }

  /** The number of rows so far. */
  public int rows() {
    return rightHandSides.size();
  }

  /** The number of columns so far. */
  public int columns() {
    return costs.size();
  }

  /** The program, given the order of magnitude of its objective. */
  public Program build(double costSize) {
    return build(costSize, costSize);
  }

  /**
   * The program, where a few prices lie far above the rest.
   *
   * @param costSize the order of magnitude of its objective when none of those is paid
   * @param dearest the same when they are
   */
  public Program build(double costSize, double dearest) {
    return new Program(
        costs,
        sizes.stream().mapToDouble(Double::doubleValue).toArray(),
        leans.stream().mapToDouble(Double::doubleValue).toArray(),
        rightHandSides.stream().mapToDouble(Double::doubleValue).toArray(),
        entries,
        costSize,
        dearest);
  }
}
