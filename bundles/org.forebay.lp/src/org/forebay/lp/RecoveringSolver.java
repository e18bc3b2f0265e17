package org.forebay.lp;

import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The solver to use: the kernel, and where it cannot verify a solution, a fresh inverse, then cold
 * starts, then coarser scales of cost, then ojAlgo. It counts each of them.
 */
public final class RecoveringSolver implements LpSolver {
  /** What is left after a fresh inverse is the program's own conditioning, not drift. */
  private static final double FRESH_LENIENCY = 100;

  /** When all else fails. The error is taken off the bound, so a cut is looser but still valid. */
  private static final double LAST_LENIENCY = 10_000;

  private static final int COLD_STARTS = 4;

  /** A coarse scale is kept while the objective is at least this share of it. */
  private static final double FILLED = 0.01;

  private final DualSimplex kernel = new DualSimplex();
  private final boolean useKernel;
  private @Nullable OjAlgoSolver fallback;
  private LpSolver answer = kernel;
  private Program finest = kernel.program();
  private long solves;
  private long pivotsBefore;
  private long refactorisations;
  private long coldStarts;
  private long fallbacks;

  /** A solver that starts with the kernel, or else gives every solve to ojAlgo. */
  public RecoveringSolver(boolean useKernel) {
    this.useKernel = useKernel;
  }

  @Override
  public void load(Program program, RowFamily... families) {
    finest = program;
    kernel.load(program, families);
  }

  @Override
  public void change(Program program, RowFamily... families) {
    finest = program;
    kernel.change(program, families);
  }

  /** Has long solves call a check now and then, which may throw to end them. */
  public void interruptBy(Runnable check) {
    kernel.interruptBy(check);
  }

  @Override
  public void breakTies(boolean on) {
    kernel.breakTies(on);
  }

  @Override
  public void setRightHandSide(int row, double value) {
    kernel.setRightHandSide(row, value);
  }

  @Override
  public boolean solve() {
    solves++;
    answer = kernel;
    if (kernel.program() != finest) {
      if (useKernel
          && kernel.solve()
          && Math.abs(kernel.objective()) >= FILLED * kernel.program().costScale) {
        return true;
      }
      kernel.rescale(finest);
    }
    return useKernel
        ? kernel.solve() || recover()
        : atAnyScale(this::solveWithOjAlgo) || atAnyScale(() -> solveCold(LAST_LENIENCY));
  }

  /**
   * As {@link #solve}, then removes what it can of the tolerance on the bounds. That tolerance may
   * hide the first drop of a dear shortfall, whose price no dual shows.
   */
  public boolean solveStrictly() {
    return solve() && (answer != kernel || kernel.solveStrictly() || solve());
  }

  /** Tries the finest scale first, since each coarser one sees less of the cheap costs. */
  private boolean atAnyScale(BooleanSupplier attempt) {
    for (Program scaled = finest; scaled != null; scaled = scaled.coarser()) {
      if (scaled != kernel.program()) {
        kernel.rescale(scaled);
      }
      if (attempt.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  private boolean recover() {
    kernel.refactorise();
    if (kernel.solve(FRESH_LENIENCY)) {
      refactorisations++;
      return true;
    }
    if (atAnyScale(() -> solveCold(FRESH_LENIENCY))) {
      return true;
    }
    fallbacks++;
    return atAnyScale(this::solveWithOjAlgo) || atAnyScale(() -> solveCold(LAST_LENIENCY));
  }

  /** A path that ends in a bad basis would do so again, so each attempt takes another. */
  private boolean solveCold(double leniency) {
    answer = kernel;
    boolean solved = false;
    for (int variant = 0; variant < COLD_STARTS && !solved; variant++) {
      kernel.startCold(variant);
      solved = kernel.solve();
      if (!solved) {
        kernel.refactorise();
        solved = kernel.solve(leniency);
      }
    }
    coldStarts += solved ? 1 : 0;
    return solved;
  }

  private boolean solveWithOjAlgo() {
    OjAlgoSolver other = fallback;
    if (other == null) {
      other = new OjAlgoSolver();
      fallback = other;
    }
    kernel.startCold(0);
    kernel.handOver(other);
    answer = other;
    return other.solve();
  }

  /** The work since the last call. */
  public LpCounts takeCounts() {
    LpCounts counts =
        new LpCounts(
            solves, kernel.pivots() - pivotsBefore, refactorisations, coldStarts, fallbacks);
    pivotsBefore = kernel.pivots();
    solves = 0;
    refactorisations = 0;
    coldStarts = 0;
    fallbacks = 0;
    return counts;
  }

  @Override
  public double objective() {
    return answer.objective();
  }

  @Override
  public double misfit() {
    return answer.misfit();
  }

  @Override
  public double[] values() {
    return answer.values();
  }

  @Override
  public double dual(int row) {
    return answer.dual(row);
  }

  @Override
  public LoadedRows loadedRows() {
    return answer.loadedRows();
  }

  @Override
  public double loadedDual(int index) {
    return answer.loadedDual(index);
  }

  @Override
  public @Nullable Basis basis() {
    return answer.basis();
  }

  @Override
  public void start(Basis basis) {
    kernel.start(basis);
  }
}
