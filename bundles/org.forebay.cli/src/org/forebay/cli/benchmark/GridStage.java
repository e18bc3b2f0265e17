package org.forebay.cli.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.forebay.lp.Curve;
import org.forebay.lp.Program;
import org.forebay.lp.ProgramBuilder;

/**
 * One stage of a generated grid as a plain linear program, so that any solver can be given the
 * same: cascades of five plants, three load blocks, and DC power flow on a meshed network. Stored
 * water has a falling value, and no cuts.
 *
 * @param columns bounds, cost and order of magnitude of each
 * @param entries of the equality rows
 * @param rightHandSides by row
 * @param water by solve, the right-hand sides of the first rows, which are the water balances
 */
record GridStage(
    List<Column> columns, List<Entry> entries, List<Double> rightHandSides, List<double[]> water) {
  record Column(double low, double high, double cost, double size) {}

  record Entry(int row, int column, double value) {}

  private static final int PLANTS = 150;
  private static final double[] SHARES = {0.2, 0.5, 0.3};
  private static final double[] LOADS = {1.25, 1, 0.83};
  private static final double TAU = 2.6;
  private static final double HOURS = 730;
  private static final double SYSTEM_MW = 60_000;
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** A stage with 150 + 6.9 x buses rows. */
  static GridStage of(int buses, int solves, long seed) {
    GridStage stage =
        new GridStage(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(Collections.nCopies(PLANTS, 0.0)),
            new ArrayList<>());
    SplittableRandom random = new SplittableRandom(seed);
    long grid = random.nextLong();
    int[] firstBus =
        IntStream.range(0, SHARES.length)
            .map(b -> stage.addGrid(buses, b, new SplittableRandom(grid)))
            .toArray();
    double[] inflow = random.doubles(PLANTS, 50, 250).toArray();
    double[] room = random.doubles(PLANTS, 200, 4000).toArray();
    for (int i = 0; i < PLANTS; i++) {
      stage.addPlant(i, room[i], firstBus, random.nextInt(buses), random);
    }
    double[] start = Arrays.stream(room).map(most -> most * random.nextDouble(0.2, 0.8)).toArray();
    for (int s = 0; s < solves; s++) {
      double wetness = Math.exp(0.35 * random.nextGaussian());
      stage.water.add(
          IntStream.range(0, PLANTS)
              .mapToDouble(
                  i ->
                      start[i] + TAU * inflow[i] * wetness * Math.exp(0.25 * random.nextGaussian()))
              .toArray());
    }
    return stage;
  }

  private void addPlant(int i, double room, int[] firstBus, int bus, SplittableRandom random) {
    double productivity = random.nextDouble(0.3, 1.1);
    double most = 260 * (1 + i % 5);
    for (int part = 0; part < 4; part++) {
      double value =
          HOURS / TAU * 0.7 * (5 - i % 5) * (220 - 55 * part) * random.nextDouble(0.9, 1.1);
      entries.add(new Entry(i, column(0, room / 4, -value, room), 1));
    }
    release(i, column(0, ENDLESS, 0.01, most), TAU);
    for (int b = 0; b < SHARES.length; b++) {
      int turbined = column(0, most, 0, most);
      release(i, turbined, TAU * SHARES[b]);
      entries.add(new Entry(firstBus[b] + bus, turbined, productivity));
    }
  }

  private void release(int i, int column, double volume) {
    entries.add(new Entry(i, column, volume));
    if (i % 5 < 4) {
      entries.add(new Entry(i + 1, column, -volume));
    }
  }

  /** Adds one block's buses and lines, and returns the row of its first bus. */
  private int addGrid(int buses, int block, SplittableRandom random) {
    int first = rightHandSides.size();
    double load = SYSTEM_MW / buses;
    double hours = HOURS * SHARES[block];
    int[] angle = new int[buses];
    for (int n = 0; n < buses; n++) {
      rightHandSides.add(load * LOADS[block] * random.nextDouble(0.2, 1.8));
      entries.add(
          new Entry(
              first + n,
              column(0, load * random.nextDouble(0.2, 1), hours * random.nextDouble(30, 400), load),
              1));
      entries.add(new Entry(first + n, column(0, ENDLESS, hours * 3000, load), 1));
      angle[n] = column(n == 0 ? 0 : -ENDLESS, n == 0 ? 0 : ENDLESS, 0, 1000);
    }
    for (int line = 0; line < Math.round(1.3 * buses); line++) {
      int from = line < buses ? line : random.nextInt(buses);
      int to = (from + (line < buses ? 1 : random.nextInt(2, Math.max(3, buses / 6)))) % buses;
      double capacity = random.nextDouble(500, 1500);
      double susceptance = random.nextDouble(0.5, 4);
      int flow = column(-capacity, capacity, 0, capacity);
      int row = rightHandSides.size();
      rightHandSides.add(0.0);
      entries.addAll(
          List.of(
              new Entry(first + from, flow, -1),
              new Entry(first + to, flow, 1),
              new Entry(row, flow, 1),
              new Entry(row, angle[from], -susceptance),
              new Entry(row, angle[to], susceptance)));
    }
    return first;
  }

  private int column(double low, double high, double cost, double size) {
    columns.add(new Column(low, high, cost, size));
    return columns.size() - 1;
  }

  Program program() {
    ProgramBuilder builder = new ProgramBuilder();
    rightHandSides.forEach(builder::row);
    columns.forEach(
        column ->
            builder.column(
                Curve.linear(column.low(), column.high(), column.cost()), column.size()));
    entries.forEach(entry -> builder.set(entry.row(), entry.column(), entry.value()));
    return builder.build(100 * HOURS * SYSTEM_MW);
  }
}
