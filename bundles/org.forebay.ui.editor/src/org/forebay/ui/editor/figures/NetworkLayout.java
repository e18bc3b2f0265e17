package org.forebay.ui.editor.figures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.forebay.ui.editor.figures.Schematic.At;

/**
 * Places the nodes of a graph so that their distances follow the number of hops between them. It
 * starts from classical scaling, and then lowers the stress
 *
 * <pre>
 * sum over pairs of (distance - hops)^2 / hops^2
 * </pre>
 *
 * one node at a time. The same graph always gets the same places, and its long side lies across.
 */
final class NetworkLayout {
  /** No two nodes stay closer than this, in hops. */
  static final double CLEARANCE = 0.45;

  /** Each phase looks at about this many pairs, so that a large grid does not stall the window. */
  private static final double EFFORT = 6e6;

  /** Two nodes that are joined, by their indices. */
  record Pair(int first, int second) {}

  private final int size;
  private final int rounds;
  private final int[][] hops;
  private final double[] x;
  private final double[] y;

  private NetworkLayout(int size, List<Pair> edges) {
    this.size = size;
    rounds = (int) Math.clamp(EFFORT / size / size, 8, 300);
    hops = hops(size, edges);
    var random = new Random(1);
    x = axis(random, new double[size]);
    y = axis(random, x);
    // Nodes with the same neighbours start in one place, and must not stay there.
    Arrays.setAll(x, i -> x[i] + 0.05 * random.nextGaussian());
    Arrays.setAll(y, i -> y[i] + 0.05 * random.nextGaussian());
  }

  /** A place for each node, with one hop as the unit. */
  static List<At> of(int size, List<Pair> edges) {
    if (size == 0) {
      return List.of();
    }
    var layout = new NetworkLayout(size, edges);
    for (int round = 0; round < layout.rounds && size > 1; round++) {
      IntStream.range(0, size).forEach(layout::settle);
    }
    boolean crowded = true;
    for (int round = 0; round < layout.rounds && crowded; round++) {
      crowded = layout.separate();
    }
    return IntStream.range(0, size).mapToObj(i -> new At(layout.x[i], layout.y[i])).toList();
  }

  /** Islands count as a little farther apart than any two nodes that are connected. */
  private static int[][] hops(int size, List<Pair> edges) {
    List<List<Integer>> next = new ArrayList<>();
    IntStream.range(0, size).forEach(i -> next.add(new ArrayList<>()));
    for (Pair edge : edges) {
      next.get(edge.first).add(edge.second);
      next.get(edge.second).add(edge.first);
    }
    int[][] hops = new int[size][size];
    int farthest = 0;
    for (int start = 0; start < size; start++) {
      int[] row = hops[start];
      Arrays.fill(row, -1);
      row[start] = 0;
      for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
        int at = open.poll();
        farthest = Math.max(farthest, row[at]);
        for (int neighbour : next.get(at)) {
          if (row[neighbour] < 0) {
            row[neighbour] = row[at] + 1;
            open.add(neighbour);
          }
        }
      }
    }
    int apart = farthest / 2 + 2;
    Arrays.stream(hops).forEach(row -> Arrays.setAll(row, j -> row[j] < 0 ? apart : row[j]));
    return hops;
  }

  /** By power iteration, the main axis of the centred squared hops that is square to another. */
  private double[] axis(Random random, double[] other) {
    double[] vector = random.doubles(size, -1, 1).toArray();
    double otherSquared = dot(other, other);
    double length = 0;
    for (int round = 0; round < rounds; round++) {
      double[] given = centred(vector);
      double[] product = new double[size];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          product[i] -= 0.5 * hops[i][j] * hops[i][j] * given[j];
        }
      }
      double[] next = centred(product);
      double along = otherSquared > 0 ? dot(next, other) / otherSquared : 0;
      Arrays.setAll(next, i -> next[i] - along * other[i]);
      double norm = Math.sqrt(dot(next, next));
      Arrays.setAll(vector, i -> norm > 1e-9 ? next[i] / norm : 0);
      length = Math.sqrt(norm);
    }
    double scale = length;
    return Arrays.stream(vector).map(value -> value * scale).toArray();
  }

  private static double[] centred(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(i -> first[i] * second[i]).sum();
  }

  /** Moves a node to the weighted mean of where each other node would have it. */
  private void settle(int i) {
    double sumX = 0;
    double sumY = 0;
    double weights = 0;
    for (int j = 0; j < size; j++) {
      if (j != i) {
        double weight = 1.0 / (hops[i][j] * hops[i][j]);
        double stretch = hops[i][j] / distance(i, j);
        sumX += weight * (x[j] + stretch * (x[i] - x[j]));
        sumY += weight * (y[j] + stretch * (y[i] - y[j]));
        weights += weight;
      }
    }
    x[i] = sumX / weights;
    y[i] = sumY / weights;
  }

  /** Pushes apart the nodes that are too close, and says whether there were any. */
  private boolean separate() {
    boolean moved = false;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double distance = distance(i, j);
        if (distance < CLEARANCE) {
          double push = (1.1 * CLEARANCE - distance) / distance / 2;
          double dx = push * (x[i] - x[j]);
          double dy = push * (y[i] - y[j]);
          x[i] += dx;
          y[i] += dy;
          x[j] -= dx;
          y[j] -= dy;
          moved = true;
        }
      }
    }
    return moved;
  }

  private double distance(int i, int j) {
    double dx = x[i] - x[j];
    double dy = y[i] - y[j];
    return Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
  }
}
