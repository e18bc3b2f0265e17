package org.forebay.lp;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The warm-started kernel: a dual simplex method with steepest-edge pricing, for {@link Curve}
 * costs, that loads rows only when they are violated. It allocates nothing once its arrays have
 * grown, and checks every solution against the program itself.
 */
public final class DualSimplex implements LpSolver {
  /** The largest scaled error in a row that a verified solution may have. */
  static final double RESIDUAL = 1e-9;

  private static final double PRIMAL_TOLERANCE = 1e-10;
  private static final double STRICT_TOLERANCE = 1e-13;
  private static final double SEPARATION_TOLERANCE = 1e-12;

  /** A row's scaled violation below this is rounding. */
  private static final double NEGLIGIBLE = 1e-13;

  /** The most by which a sum is off, as a share of the sizes of its terms. */
  static final double ROUNDING = 0x1p-51;

  private static final int MOST_HIDING_ROWS = 16;
  private static final int STEPS_PER_INTERRUPT = 256;

  private final Tableau tableau;
  private final RatioTest ratioTest;
  private RowFamily[] families = new RowFamily[0];
  private double[] values = new double[0];
  private final ExactDuals exact = new ExactDuals();
  private boolean breakTies;
  private double primalTolerance = PRIMAL_TOLERANCE;

  private boolean started;
  private int coldVariant;
  private final DualBound bound = new DualBound();
  private boolean snapped;
  private boolean exactDue;
  private Runnable interrupt = () -> {};
  private int nextFamily;
  private long pivots;

  /** A kernel that chooses its factorisation by the size of each program. */
  public DualSimplex() {
    this(Tableau.MOST_DENSE_ROWS);
  }

  DualSimplex(int mostDenseRows) {
    tableau = new Tableau(mostDenseRows);
    ratioTest = new RatioTest(tableau);
  }

  @Override
  public void change(Program program, RowFamily... rowFamilies) {
    boolean alike =
        started && program.hasRowsOf(tableau.program) && rowFamilies.length == families.length;
    for (int k = 0; alike && k < families.length; k++) {
      alike = rowFamilies[k].hasRowsOf(families[k]);
    }
    if (alike && Restart.reprice(tableau, program, breakTies)) {
      families = rowFamilies;
    } else {
      load(program, rowFamilies);
    }
  }

  @Override
  public void load(Program program, RowFamily... rowFamilies) {
    int further = 0;
    for (RowFamily family : rowFamilies) {
      further += family.expected();
    }
    tableau.load(program, further, breakTies);

    families = rowFamilies;
    started = false;
    nextFamily = 0;
    if (values.length < program.columns + Vectors.PAD) {
      values = new double[program.columns + Vectors.PAD];
    }
  }

  @Override
  public void breakTies(boolean on) {
    breakTies = on;
  }

  /** Goes on with the loaded program at another scale, from nothing. */
  void rescale(Program scaled) {
    double[] given = new double[scaled.rows];
    Arrays.setAll(given, i -> tableau.rightHandSide[i] / tableau.program.rowScale[i]);
    load(scaled, families);
    for (int i = 0; i < given.length; i++) {
      setRightHandSide(i, given[i]);
    }
  }

  Program program() {
    return tableau.program;
  }

  void interruptBy(Runnable check) {
    interrupt = check;
  }

  @Override
  public void setRightHandSide(int row, double value) {
    tableau.setRightHandSide(row, value * tableau.program.rowScale[row]);
  }

  @Override
  public @Nullable Basis basis() {
    return started ? new Basis(tableau, true) : null;
  }

  @Override
  public void start(Basis basis) {
    started =
        basis.costScale == tableau.program.costScale && Restart.from(tableau, basis, families);
  }

  /** Starts the next solve from a fresh inverse, and breaks ties until the next program. */
  void refactorise() {
    tableau.pieces = tableau.program.leaning;
    start(new Basis(tableau, false));
  }

  /**
   * Starts the next solve from nothing. Each variant but zero takes a path of its own from there.
   */
  void startCold(int variant) {
    started = false;
    coldVariant = variant;
  }

  @Override
  public boolean solve() {
    return solve(1);
  }

  /** Solves with hardly any tolerance on the bounds, which noise may make impossible. */
  boolean solveStrictly() {
    primalTolerance = STRICT_TOLERANCE;
    try {
      return solve(1);
    } finally {
      primalTolerance = PRIMAL_TOLERANCE;
    }
  }

  /** Solves, accepting errors up to {@code leniency} times the usual. */
  boolean solve(double leniency) {
    Tableau t = tableau;
    snapped = false;
    if (!started) {
      Restart.cold(t);
      started = true;
    }
    for (int k = 0; k < t.loaded.size; k++) {
      double side = families[t.loaded.family[k]].bound(t.loaded.id[k]);
      t.setRightHandSide(t.program.rows + k, side * t.loaded.scale[k]);
    }
    t.settle();
    int variant = coldVariant;
    coldVariant = 0;
    if (!iterate(variant)) {
      return false;
    }
    if (verify(leniency)) {
      return true;
    }
    // Most failures are drift in the values alone, which one round of refinement removes.
    Restart.correctValues(t);
    boolean solved = iterate(0);
    if (solved && verify(leniency)) {
      return true;
    }
    if (!solved || !t.isSparse()) {
      return false;
    }
    // A long chain of updates lets the duals drift too, and fresh sparse factors cost little.
    start(new Basis(t, false));
    return started && iterate(0) && verify(leniency);
  }

  private boolean iterate(int variant) {
    int patience = 100 + 4 * (tableau.program.rows + tableau.columns);
    double looseness = 1;
    for (int round = 1; round <= (tableau.leans() ? 20 : 1) * patience; round++) {
      // A long solve is circling on ties or on noise: vary the choices and ignore more noise.
      boolean circling = round > patience;
      if (round % patience == 0) {
        looseness = Math.min(1e3, looseness * 4);
        Restart.correctValues(tableau);
      }
      if (round % STEPS_PER_INTERRUPT == 0) {
        interrupt.run();
      }
      if (!tableau.refresh()) {
        started = false;
        return false;
      }
      int salt = circling || variant > 0 ? round + variant * patience : 0;
      int leaving = price(primalTolerance * Math.min(looseness, 8), salt);
      if (leaving < 0) {
        leaving = separate(SEPARATION_TOLERANCE * looseness);
      }
      if (leaving < 0) {
        return true;
      }
      if (!step(leaving)) {
        return false;
      }
    }
    return false;
  }

  /** The position furthest off its piece, or -1. A salt other than zero shuffles the choice. */
  private int price(double tolerance, int salt) {
    Tableau t = tableau;
    double[] weight = t.inverse.weight;
    int best = -1;
    double top = 0;
    for (int k = 0, count = Vectors.outside(t.value, t.low, t.high, t.rows, tolerance, t.listed);
        k < count;
        k++) {
      int p = t.listed[k];
      double off = Math.max(t.low[p] - t.value[p], t.value[p] - t.high[p]);
      double score = off * off / weight[p];
      if (salt != 0) {
        score = Math.scalb(score, ((salt * 31 + p) * 0x9E3779B9) >>> 28);
      }
      if (!(score <= top)) {
        top = score;
        best = p;
      }
    }
    return best;
  }

  /** Loads a violated row and returns the position of its slack, or -1 if there is none. */
  private int separate(double tolerance) {
    Tableau t = tableau;
    t.dropSlackRows();
    t.spread();
    double[] scale = t.program.columnScale;
    for (int j = 0; j < t.columns; j++) {
      values[j] = t.x[j] * scale[j];
    }
    for (int tried = 0; tried < families.length; tried++) {
      int family = nextFamily;
      nextFamily = family + 1 == families.length ? 0 : family + 1;
      int id = families[family].separate(values, tolerance);
      for (int hiding = 0; id != RowFamily.NONE && hiding < MOST_HIDING_ROWS; hiding++) {
        if (!t.loaded.contains(family, id)) {
          int at = t.addRow(families[family], family, id);
          if (t.value[at] > NEGLIGIBLE / SEPARATION_TOLERANCE * tolerance) {
            return at;
          }
        }
        id = families[family].separate(values, tolerance, row -> t.loaded.contains(family, row));
      }
    }
    return -1;
  }

  /** One dual step, which brings the variable at a position back onto its slope graph. */
  private boolean step(int at) {
    Tableau t = tableau;
    Pieces pieces = t.pieces;
    int leaving = t.basic[at];
    int piece = t.piece[leaving];
    boolean above = t.value[at] > t.high[at];
    double sign = above ? 1 : -1;
    t.x[leaving] =
        pieces.flat(piece)
            ? (above ? t.high[at] : t.low[at])
            : pieces.position(piece, t.z[leaving]);
    t.pivotRow(at, sign);
    t.alpha[leaving] = sign;
    t.position[leaving] = -1;
    int entering = ratioTest.run(leaving, sign * (t.value[at] - t.x[leaving]));
    if (entering < 0) {
      t.position[leaving] = at;
      return false;
    }
    if (ratioTest.step > 0) {
      Vectors.addScaled(ratioTest.step, t.alpha, 0, t.z, 0, t.columns + t.rows);
    }
    if (ratioTest.moveCandidates(leaving)) {
      t.settle();
    }
    if (entering != leaving) {
      t.transform(entering);
      double change = (t.value[at] - t.x[leaving]) / t.column[at];
      for (int k = 0; k < t.nonzeros; k++) {
        t.value[t.nonzero[k]] -= change * t.column[t.nonzero[k]];
      }
      t.value[at] = t.x[entering] + change;
      t.pivot(at);
    }
    t.seat(entering, at);
    if (ratioTest.exhausted) {
      t.low[at] = Math.min(t.low[at], t.value[at]);
      t.high[at] = Math.max(t.high[at], t.value[at]);
    }
    pivots++;
    return true;
  }

  private boolean verify(double leniency) {
    exactDue = tableau.leans();
    return bound.compute(tableau, leniency);
  }

  @Override
  public double objective() {
    settleDuals();
    return bound.value * tableau.program.costScale;
  }

  /** A solve that breaks ties is mostly asked for its values alone. */
  private void settleDuals() {
    if (exactDue) {
      exactDue = false;
      bound.value = exact.compute(tableau, bound.value);
    }
  }

  @Override
  public double misfit() {
    return bound.misfit * tableau.program.costScale;
  }

  @Override
  public double[] values() {
    Tableau t = tableau;
    for (int p = 0; !snapped && p < t.rows; p++) {
      int j = t.basic[p];
      if (j < t.columns) {
        double low = t.pieces.x[t.piece[j]];
        values[j] =
            Math.min(t.pieces.x[t.piece[j] + 1], Math.max(low, t.x[j])) * t.program.columnScale[j];
      }
    }
    snapped = true;
    return values;
  }

  @Override
  public double dual(int row) {
    return scaledDual(row) * tableau.program.rowScale[row] * tableau.program.costScale;
  }

  @Override
  public LoadedRows loadedRows() {
    return tableau.loaded;
  }

  @Override
  public double loadedDual(int index) {
    Tableau t = tableau;
    return scaledDual(t.program.rows + index) * t.loaded.scale[index] * t.program.costScale;
  }

  private double scaledDual(int row) {
    settleDuals();
    return tableau.leans() ? exact.byRow[row] : tableau.z[tableau.columns + row];
  }

  /** The dual steps taken since it was made. */
  public long pivots() {
    return pivots;
  }

  /** Gives another solver the loaded program with its present right-hand sides. */
  void handOver(LpSolver other) {
    other.load(tableau.program, families);
    for (int i = 0; i < tableau.program.rows; i++) {
      other.setRightHandSide(i, tableau.rightHandSide[i] / tableau.program.rowScale[i]);
    }
  }
}
