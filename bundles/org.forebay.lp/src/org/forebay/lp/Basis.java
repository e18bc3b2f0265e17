package org.forebay.lp;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/** A snapshot of the simplex method's position. */
public final class Basis {
  final double costScale;
  final int[] piece;
  final double[] z;
  final int[] basic;
  final int[] family;
  final int[] id;
  final double[] weight;

  /** The inverse, if it is written out and is to be kept: copying it is quicker than inverting. */
  final DenseInverse.@Nullable Copy inverse;

  private Basis(Basis other, int[] id) {
    costScale = other.costScale;
    piece = other.piece;
    z = other.z;
    basic = other.basic;
    weight = other.weight;
    inverse = other.inverse;
    family = other.family;
    this.id = id;
  }

  /** The same basis, where the rows of one family have other ids. */
  public Basis renumbered(int ofFamily, IntUnaryOperator newId) {
    int[] ids = new int[id.length];
    Arrays.setAll(ids, k -> family[k] == ofFamily ? newId.applyAsInt(id[k]) : id[k]);
    return new Basis(this, ids);
  }

  Basis(Tableau tableau, boolean withInverse) {
    inverse = withInverse && tableau.inverse instanceof DenseInverse dense ? dense.copy() : null;
    costScale = tableau.program.costScale;
    int variables = tableau.columns + tableau.rows;
    piece = Arrays.copyOf(tableau.piece, variables);
    z = Arrays.copyOf(tableau.z, variables);
    basic = Arrays.copyOf(tableau.basic, tableau.rows);
    weight = Arrays.copyOf(tableau.inverse.weight, tableau.rows);
    family = Arrays.copyOf(tableau.loaded.family, tableau.loaded.size);
    id = Arrays.copyOf(tableau.loaded.id, tableau.loaded.size);
  }
}
