package org.forebay.lp;

import java.util.Arrays;

/** A snapshot of the simplex method's position, without its factorisation. */
public final class Basis {
  final double costScale;
  final int[] piece;
  final double[] z;
  final int[] basic;
  final int[] family;
  final int[] id;
  final double[] weight;

  Basis(Tableau tableau) {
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
