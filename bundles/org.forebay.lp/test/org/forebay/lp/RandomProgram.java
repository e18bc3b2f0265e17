package org.forebay.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A feasible random program in chosen units, with the data needed to check a solution. */
final class RandomProgram {
  enum Kind {
    PLAIN,
    /** Small whole numbers: ties and degenerate vertices everywhere. */
    TIED,
    /** Rows and columns in units that spread the coefficients over nine orders of magnitude. */
    BADLY_SCALED,
    QUADRATIC
  }

  final Program program;
  final ListedRows inequalities;
  final List<Curve> costs = new ArrayList<>();
  final double[][] matrix;
  final double[] rightHandSide;
  final double[] rowUnit;
  private final double[] unit;
  private final SplittableRandom random;
  private final Kind kind;

  RandomProgram(Kind kind, long seed) {
    this(kind, seed, 1);
  }

  RandomProgram(Kind kind, long seed, int size) {
    this.kind = kind;
    random = new SplittableRandom(seed);
    int rows = 1 + random.nextInt(8 * size);
    int free = 2 + random.nextInt(12 * size);
    matrix = new double[rows][free + rows];
    rowUnit = DoubleStream.generate(this::unit).limit(rows).toArray();
    unit = DoubleStream.generate(this::unit).limit(free + rows).toArray();
    rightHandSide = new double[rows];

    for (int j = 0; j < free + rows; j++) {
      costs.add(
          j < free ? cost(unit[j]) : Curve.linear(0, 0, 0).opened(-50 / unit[j], 50 / unit[j]));
    }
    for (int i = 0; i < rows; i++) {

      for (int j = 0; j < free + rows; j++) {
        double entry = j < free ? (random.nextInt(3) == 0 ? 0 : number()) : (j - free == i ? 1 : 0);
        matrix[i][j] = entry * rowUnit[i] / unit[j];
      }
    }
    program = build();
    List<ListedRows.Row> listed = new ArrayList<>();
    for (int k = random.nextInt(12 * size); k > 0; k--) {
      double[] factors = IntStream.range(0, free).mapToDouble(j -> number() / unit[j]).toArray();
      listed.add(
          new ListedRows.Row(IntStream.range(0, free).toArray(), factors, -Math.abs(number()), 1));
    }
    inequalities = new ListedRows(listed);
  }

  private Program build() {
    ProgramBuilder builder = new ProgramBuilder();
    for (int j = 0; j < costs.size(); j++) {
      builder.column(costs.get(j), unit[j]);
    }
    for (int i = 0; i < matrix.length; i++) {
      builder.row(0);
      for (int j = 0; j < costs.size(); j++) {
        builder.set(i, j, matrix[i][j]);
      }
    }
    return builder.build(1);
  }

  /** The same rows, with new bounds and costs for one column. */
  Program withOneCostChanged() {
    int j = random.nextInt(costs.size() - matrix.length);
    costs.set(j, cost(unit[j]));
    return build();
  }

  /** Draws new right-hand sides and gives them to the solvers. */
  void shake(LpSolver... solvers) {
    for (int i = 0; i < rightHandSide.length; i++) {
      rightHandSide[i] = number() * rowUnit[i];
      for (LpSolver solver : solvers) {
        solver.setRightHandSide(i, rightHandSide[i]);
      }
    }
  }

  /** Every cost allows zero, and zero meets every inequality. */
  private Curve cost(double size) {
    int vertices = 2 + random.nextInt(5);
    double[] xs = new double[vertices];
    double[] slopes = new double[vertices];
    slopes[0] = number() / size;
    for (int v = 1; v < vertices; v++) {
      boolean slanted = kind == Kind.QUADRATIC && random.nextBoolean();
      xs[v] = xs[v - 1] + (slanted || v % 2 == 1 ? Math.abs(number()) * size : 0);
      slopes[v] = slopes[v - 1] + (slanted || v % 2 == 0 ? Math.abs(number()) / size : 0);
    }
    return Curve.through(xs, slopes, number());
  }

  private double number() {
    return kind == Kind.TIED ? random.nextInt(5) - 2 : random.nextDouble(-2, 2);
  }

  private double unit() {
    return kind == Kind.BADLY_SCALED ? Math.pow(10, random.nextDouble(-2.5, 2.5)) : 1;
  }
}
