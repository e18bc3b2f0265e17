package org.forebay.formulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Problem;

/**
 * Where water can go: downstream, by spill, and along waterways. A river is a connected set of
 * plants. It is plain if it is a tree in which water passes at once, as in a {@link Problem}.
 */
final class RiverGraph {
  private final Additions added;
  private final List<List<Integer>> next = new ArrayList<>();
  private final List<BitSet> reached = new ArrayList<>();
  private final int[] river;
  private final BitSet irregular = new BitSet();

  RiverGraph(Additions added) {
    this.added = added;
    int plants = added.problem.hydro().size();
    river = IntStream.range(0, plants).toArray();
    for (int i = 0; i < plants; i++) {
      IntStream ways = waterways(i).stream().mapToInt(way -> way.row("to"));
      next.add(
          IntStream.concat(IntStream.of(downstream(i), spillTo(i)), ways)
              .filter(j -> j >= 0)
              .distinct()
              .boxed()
              .toList());
    }
    for (int i = 0; i < plants; i++) {
      reached.add(new BitSet());
      walk(i, reached.get(i));
      for (int j : next.get(i)) {
        int from = river[i];
        int to = river[j];
        Arrays.setAll(river, k -> river[k] == from ? to : river[k]);
      }
    }
    for (int i = 0; i < plants; i++) {
      ResolvedElement plant = added.at(Kinds.HYDRO, i);
      if (plant.row("spill_to") >= 0
          || travelHours(i) > 0
          || !waterways(i).isEmpty()
          || plant.has("evaporation_per_storage")) {
        irregular.set(river[i]);
      }
    }
  }

  private void walk(int plant, BitSet seen) {
    Deque<Integer> open = new ArrayDeque<>(List.of(plant));
    while (!open.isEmpty()) {
      int at = open.pop();
      if (!seen.get(at)) {
        seen.set(at);
        open.addAll(next.get(at));
      }
    }
  }

  int plants() {
    return river.length;
  }

  int downstream(int plant) {
    return added.problem.hydro().get(plant).downstream();
  }

  /** The plant that takes the spill, or -1. */
  int spillTo(int plant) {
    int own = added.at(Kinds.HYDRO, plant).row("spill_to");
    return own >= 0 ? own : downstream(plant);
  }

  double travelHours(int plant) {
    return downstream(plant) < 0 ? 0 : added.at(Kinds.HYDRO, plant).constant("travel_hours", 0);
  }

  /** The waterways that leave a plant. */
  List<ResolvedElement> waterways(int plant) {
    return added.referringTo(Kinds.WATERWAYS, "from", plant);
  }

  boolean isPlain(int plant) {
    return !irregular.get(river[plant]);
  }

  /** The plant and all that its water can reach. */
  IntStream below(int plant) {
    return reached.get(plant).stream();
  }

  /** The plant and all whose water can reach it. */
  IntStream above(int plant) {
    return IntStream.range(0, plants()).filter(j -> reached.get(j).get(plant));
  }

  IntStream river(int plant) {
    return IntStream.range(0, plants()).filter(j -> river[j] == river[plant]);
  }

  /** Whether water that leaves the plant can come back to it. */
  boolean isOnLoop(int plant) {
    return next.get(plant).stream().anyMatch(j -> reached.get(j).get(plant));
  }

  /**
   * By plant, its successor in a tree that has below it all that its water reaches, loops apart. A
   * river that is not plain becomes one chain, in which a plant that reaches more stands higher.
   */
  int[] asTree() {
    int[] tree = IntStream.range(0, plants()).map(this::downstream).toArray();
    for (int mouth : irregular.stream().toArray()) {
      int below = -1;
      for (int i :
          river(mouth)
              .boxed()
              .sorted(Comparator.comparingInt(j -> reached.get(j).cardinality()))
              .toList()) {
        tree[i] = below;
        below = i;
      }
    }
    return tree;
  }
}
