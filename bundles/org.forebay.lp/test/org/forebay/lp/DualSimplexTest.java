package org.forebay.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DualSimplexTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);

  @ParameterizedTest
  @EnumSource(RandomProgram.Kind.class)
  void agreesWithOjAlgoOnValuesAndDuals(RandomProgram.Kind kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomProgram random = new RandomProgram(kind, seed);
      LpSolver kernel = loaded(new DualSimplex(seed % 2 == 0 ? 0 : 99), random);
      LpSolver reference = loaded(new OjAlgoSolver(), random);
      double[] plane = null;
      for (int round = 0; round < 3; round++) {
        String where = "seed " + seed + " round " + round;
        random.shake(kernel, reference);
        assertTrue(kernel.solve(), where);
        assertTrue(reference.solve(), "ojAlgo, " + where);
        double tolerance = 1e-6 * (1 + Math.abs(reference.objective()));
        assertEquals(reference.objective(), kernel.objective(), tolerance, where);
        if (plane != null) {
          // Degenerate duals are not unique, but any right ones give a plane under the optimum.
          assertTrue(height(plane, random) <= reference.objective() + tolerance, where);
        }
        plane = plane(kernel, random);
        for (int i = 0; kind == RandomProgram.Kind.PLAIN && i < random.matrix.length; i++) {
          assertEquals(reference.dual(i), kernel.dual(i), 1e-6, where);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(RandomProgram.Kind.class)
  void givesFeasibleSolutionsThatCostWhatTheDualsProve(RandomProgram.Kind kind) {
    for (int seed = 0; seed < 10 * SEEDS; seed++) {
      RandomProgram random = new RandomProgram(kind, seed);
      RecoveringSolver solver = loaded(new RecoveringSolver(true), random);
      for (int round = 0; round < 20; round++) {
        random.shake(solver);
        assertTrue(solver.solve(), "seed " + seed);
        assertOptimal(random, solver, "seed " + seed + " round " + round);
        if (round % 5 == 4) {
          solver.start(solver.basis());
        }
      }
      assertEquals(0, solver.takeCounts().fallbacks(), "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(RandomProgram.Kind.class)
  void sparseFactorsAgreeWithTheDenseInverseOverManyUpdates(RandomProgram.Kind kind) {
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      RandomProgram random =
          new RandomProgram(kind, seed, kind == RandomProgram.Kind.QUADRATIC ? 1 : 8);
      DualSimplex sparse = loaded(new DualSimplex(0), random);
      RecoveringSolver dense = loaded(new RecoveringSolver(true), random);
      for (int round = 0; round < 30; round++) {
        String where = "seed " + seed + " round " + round;
        random.shake(sparse, dense);
        assertTrue(dense.solve() && sparse.solve(), where);
        assertOptimal(random, sparse, where);
        assertEquals(
            dense.objective(), sparse.objective(), 1e-8 * (1 + Math.abs(dense.objective())), where);
        if (round % 10 == 9) {
          sparse.start(sparse.basis());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(RandomProgram.Kind.class)
  void changedCostsAndBoundsGiveWhatAColdStartDoesInFewerSteps(RandomProgram.Kind kind) {
    long warmSteps = 0;
    long coldSteps = 0;
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      RandomProgram random =
          new RandomProgram(kind, seed, kind == RandomProgram.Kind.QUADRATIC ? 1 : 3);
      DualSimplex warm = loaded(new DualSimplex(seed % 2 == 0 ? 0 : 99), random);
      assertTrue(warm.solve());
      warmSteps -= warm.pivots();
      for (int round = 0; round < 5; round++) {
        Program changed = random.withOneCostChanged();
        RecoveringSolver cold = new RecoveringSolver(true);
        cold.load(changed, random.inequalities);
        warm.change(changed, random.inequalities);
        assertTrue(cold.solve() && warm.solve(), "seed " + seed);
        assertOptimal(random, warm, "seed " + seed);
        assertEquals(
            cold.objective(),
            warm.objective(),
            1e-8 * (1 + Math.abs(cold.objective())),
            "seed " + seed);
        coldSteps += cold.takeCounts().pivots();
      }
      warmSteps += warm.pivots();
    }
    assertTrue(2 * warmSteps < coldSteps, warmSteps + " against " + coldSteps);
  }

  @Test
  void leansChooseAmongEqualOptimaAndLeaveTheDualsExact() {
    for (int favoured = 0; favoured < 3; favoured++) {
      ProgramBuilder builder = new ProgramBuilder();
      int row = builder.row(0.5);
      for (int j = 0; j < 3; j++) {
        builder.set(row, builder.column(Curve.linear(0, 1, 3), 1), 1);
      }
      builder.lean(favoured, -1e-6);
      DualSimplex solver = new DualSimplex();
      solver.breakTies(true);
      solver.load(builder.build(1));
      assertTrue(solver.solve());
      assertEquals(0.5, solver.values()[favoured], 1e-14);
      assertEquals(3, solver.dual(row), 1e-14);
      assertEquals(1.5, solver.objective(), 1e-14);
    }
  }

  @Test
  void aLeanThatOutweighsATrueDifferenceStillGivesALowerBound() {
    ProgramBuilder builder = new ProgramBuilder();
    int row = builder.row(0.5);
    builder.set(row, builder.column(Curve.linear(0, 1, 3), 1), 1);
    builder.set(row, builder.column(Curve.linear(0, 1, 3.001), 1), 1);
    builder.lean(1, -0.01);
    DualSimplex solver = new DualSimplex();
    solver.breakTies(true);
    solver.load(builder.build(1));
    assertTrue(solver.solve());
    assertEquals(0.5, solver.values()[1], 1e-14);
    assertEquals(1.5005, builder.build(1).cost(solver.values(), 0, 2), 1e-14);
    assertTrue(solver.objective() <= 1.5 && solver.objective() >= 1.5 - 2 * 0.01);
  }

  @Test
  void needsNoPivotFromAnOptimalBasis() {
    RandomProgram random = new RandomProgram(RandomProgram.Kind.PLAIN, 7);
    DualSimplex first = loaded(new DualSimplex(), random);
    DualSimplex second = loaded(new DualSimplex(), random);
    random.shake(first, second);
    assertTrue(first.solve());
    second.start(first.basis());
    assertTrue(second.solve());
    assertTrue(first.pivots() > 0);
    assertEquals(0, second.pivots());
    assertEquals(first.objective(), second.objective(), 1e-10);
  }

  @Test
  void reportsAnInfeasibleProgramAfterEveryRecovery() {
    ProgramBuilder builder = new ProgramBuilder();
    builder.set(builder.row(5), builder.column(Curve.linear(0, 1, 1), 1), 1);
    RecoveringSolver solver = new RecoveringSolver(true);
    solver.load(builder.build(1));
    assertFalse(solver.solve());
    assertEquals(1, solver.takeCounts().fallbacks());
    solver.setRightHandSide(0, 0.5);
    assertTrue(solver.solve());
    assertEquals(0.5, solver.objective(), 1e-12);
  }

  private static <T extends LpSolver> T loaded(T solver, RandomProgram random) {
    solver.load(random.program, random.inequalities);
    return solver;
  }

  private static void assertOptimal(RandomProgram random, LpSolver solver, String where) {
    double[] x = solver.values();
    double cost = 0;
    for (int j = 0; j < random.costs.size(); j++) {
      Curve curve = random.costs.get(j);
      assertTrue(x[j] >= curve.low() - 1e-6 && x[j] <= curve.high() + 1e-6, where);
      cost += curve.value(x[j]);
    }
    assertEquals(cost, solver.objective(), 1e-7 * (1 + Math.abs(cost)), where);
    for (int i = 0; i < random.matrix.length; i++) {
      double[] row = random.matrix[i];
      double activity = IntStream.range(0, row.length).mapToDouble(j -> row[j] * x[j]).sum();
      assertEquals(random.rightHandSide[i], activity, 1e-7 * random.rowUnit[i], where);
    }
    assertEquals(RowFamily.NONE, random.inequalities.separate(x, 1e-7), where);
    for (int k = 0; k < solver.loadedRows().size(); k++) {
      assertTrue(solver.loadedDual(k) >= 0, where);
    }
  }

  private static double[] plane(LpSolver solver, RandomProgram random) {
    int rows = random.matrix.length;
    double[] plane = new double[rows + 1];
    Arrays.setAll(plane, i -> i < rows ? solver.dual(i) : 0);
    plane[rows] = solver.objective() - height(plane, random);
    return plane;
  }

  private static double height(double[] plane, RandomProgram random) {
    int rows = random.matrix.length;
    return plane[rows]
        + IntStream.range(0, rows).mapToDouble(i -> plane[i] * random.rightHandSide[i]).sum();
  }
}
