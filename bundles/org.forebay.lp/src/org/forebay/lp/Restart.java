package org.forebay.lp;

import java.util.Arrays;
import java.util.List;

/** Builds a tableau afresh, which sheds all rounding drift. */
final class Restart {
  private static final double SINGULAR = 1e-12;
  private static final double DUAL_TOLERANCE = 1e-10;

  private Restart() {}

  /** Starts with zero duals, and every column where its own cost is least. */
  static void cold(Tableau t) {
    t.clear();
    Pieces pieces = t.pieces;
    for (int j = 0; j < t.columns; j++) {
      place(t, j, pieces.locate(j, 0));
    }
    computeValues(t);
  }

  /** Starts from a basis. Returns false, leaving the tableau unusable, if that cannot be done. */
  static boolean from(Tableau t, Basis basis, RowFamily[] families) {
    t.clear(basis, families);
    for (int j = 0; j < basis.piece.length; j++) {
      t.setPiece(j, basis.piece[j]);
    }
    System.arraycopy(basis.z, 0, t.z, 0, basis.z.length);
    if (!(t.isSparse() || basis.inverse != null ? adopt(t, basis) : pivotIn(t, basis))) {
      return false;
    }
    computeDuals(t);
    for (int j = 0; j < t.columns + t.rows; j++) {
      if (t.position[j] < 0 && !placeNear(t, j)) {
        return false;
      }
    }
    computeValues(t);
    return true;
  }

  private static boolean adopt(Tableau t, Basis basis) {
    Arrays.fill(t.position, 0, t.columns + t.rows, -1);
    for (int p = 0; p < t.rows; p++) {
      t.seat(basis.basic[p], p);
    }
    System.arraycopy(basis.weight, 0, t.inverse.weight, 0, t.rows);
    DenseInverse.Copy copy = basis.inverse;
    if (copy != null && t.inverse instanceof DenseInverse dense) {
      dense.restore(copy);
      return true;
    }
    return t.factorise();
  }

  private static boolean pivotIn(Tableau t, Basis basis) {
    boolean[] wanted = new boolean[basis.piece.length];
    for (int j : basis.basic) {
      wanted[j] = true;
    }
    // Last to first: the rivers then enter before the power balances that join them, and stay
    // sparse.
    for (int j = t.columns - 1; j >= 0; j--) {
      if (wanted[j] && !enter(t, j, wanted)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Takes other costs and bounds for the same rows. The duals stay, and each column moves to the
   * piece that has its slope. Returns false, leaving the tableau unusable, if one has none.
   */
  static boolean reprice(Tableau t, Program next, boolean leaning) {
    Pieces before = t.pieces;
    List<Curve> old =
        t.leans() == leaning && t.program.lean == next.lean ? t.program.costs : List.of();
    t.program = next;
    t.pieces = leaning ? next.leaning : next.pieces;
    for (int j = 0; j < t.columns; j++) {
      int kept = t.piece[j] - before.first[j] + t.pieces.first[j];
      t.setPiece(j, Math.min(kept, t.pieces.first[j + 1] - 2));
      boolean same = j < old.size() && old.get(j) == next.costs.get(j);
      if (!same && !placeNear(t, j)) {
        return false;
      }
      if (t.position[j] >= 0) {
        t.seat(j, t.position[j]);
      }
    }
    System.arraycopy(next.rightHandSide, 0, t.rightHandSide, 0, next.rows);
    correctValues(t);
    return true;
  }

  private static boolean enter(Tableau t, int variable, boolean[] wanted) {
    t.transform(variable);
    int best = -1;
    double largest = SINGULAR;
    for (int k = 0; k < t.nonzeros; k++) {
      int p = t.nonzero[k];
      if (Math.abs(t.column[p]) > largest && !wanted[t.basic[p]]) {
        largest = Math.abs(t.column[p]);
        best = p;
      }
    }
    if (best < 0) {
      return false;
    }
    t.inverse.extractRow(best);
    t.pivot(best);
    t.position[t.basic[best]] = -1;
    t.seat(variable, best);
    return true;
  }

  /** Solves for the duals that give each basic variable the slope of its piece. */
  private static void computeDuals(Tableau t) {
    Pieces pieces = t.pieces;
    Arrays.fill(t.column, 0, Vectors.padded(t.rows), 0);
    for (int p = 0; p < t.rows; p++) {
      int piece = t.piece[t.basic[p]];
      t.column[p] = Math.min(pieces.z[piece + 1], Math.max(pieces.z[piece], t.z[t.basic[p]]));
    }
    Arrays.fill(t.z, 0);
    t.inverse.solveTransposed(t.column, t.z, t.columns);
    for (int i = 0; i < t.rows; i++) {
      t.addRow(i, t.z[t.columns + i], t.z);
    }
  }

  /** Keeps a variable on its piece if its slope allows, and else finds the right one. */
  private static boolean placeNear(Tableau t, int variable) {
    int piece = t.piece[variable];
    if (!holds(t, piece, t.z[variable]) && variable < t.columns) {
      piece = t.pieces.locate(variable, t.z[variable]);
    }
    place(t, variable, piece);
    return holds(t, piece, t.z[variable]);
  }

  private static boolean holds(Tableau t, int piece, double slope) {
    double[] z = t.pieces.z;
    double tolerance = DUAL_TOLERANCE * (0.01 + Math.abs(slope));
    return slope >= z[piece] - tolerance && slope <= z[piece + 1] + tolerance;
  }

  private static void place(Tableau t, int variable, int piece) {
    Pieces pieces = t.pieces;
    t.setPiece(variable, piece);
    t.x[variable] =
        pieces.flat(piece) ? pieces.anchor[piece] : pieces.position(piece, t.z[variable]);
  }

  private static void computeValues(Tableau t) {
    Arrays.fill(t.value, 0);
    correctValues(t);
  }

  /** One round of iterative refinement: moves the basic values so that the rows hold. */
  static void correctValues(Tableau t) {
    t.spread();
    for (int i = 0; i < t.rows; i++) {
      t.pending[i] = t.shortfall(i) - t.x[t.columns + i];
    }
    t.settle();
  }
}
