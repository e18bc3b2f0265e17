package org.forebay.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.benders.stage.Decomposition;
import org.forebay.programs.Position;
import org.forebay.solver.stages.StateVariable;

/**
 * Steers the trial points of a forward pass towards reservoirs that are equally full.
 *
 * <p>Against a few cuts in many dimensions, a stage empties some reservoirs and fills the rest. A
 * cut made there gives the full ones no value, so the next pass empties those. Nearer the middle,
 * every reservoir gets a value at once. A cut is valid wherever it is made, so a pass need not
 * follow the policy.
 */
final class Levelling {
  /** With fewer states of one kind, plain passes cover their corners soon enough. */
  private static final int FEWEST = 8;

  private final Decomposition model;

  /** The coordinates of the commonest kind of state, and how far of the way they are moved. */
  private final int[] levelled;

  private final double share;

  Levelling(Decomposition model, double share) {
    this.model = model;
    this.share = share;
    Map<String, List<Integer>> byKind = new TreeMap<>();
    for (int d = 0; d < model.space().storages() && share > 0; d++) {
      byKind.computeIfAbsent(model.state(d).name().quantity(), unused -> new ArrayList<>()).add(d);
    }
    levelled =
        byKind.values().stream()
            .filter(kind -> kind.size() >= FEWEST)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of())
            .stream()
            .mapToInt(d -> d)
            .toArray();
  }

  /** A state of the same worth, whose reservoirs are more evenly filled. */
  Position apply(Position end) {
    if (levelled.length == 0) {
      return end;
    }
    double[] point = Arrays.copyOf(end.point(), end.point().length);
    double held = 0;
    double room = 0;
    for (int d : levelled) {
      StateVariable state = model.state(d);
      held += state.worth() * (point[d] - state.floor());
      room += state.worth() * (state.ceiling() - state.floor());
    }
    for (int d : levelled) {
      StateVariable state = model.state(d);
      double even =
          state.floor() + (state.ceiling() - state.floor()) * (room > 0 ? held / room : 0);
      point[d] += share * (even - point[d]);
    }
    return new Position(point, end.regime());
  }
}
