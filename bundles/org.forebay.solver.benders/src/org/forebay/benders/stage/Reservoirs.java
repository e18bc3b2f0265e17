package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The states of the commonest kind after each stage, where there are many of that kind. */
public final class Reservoirs {
  /** With fewer states of one kind, plain passes cover their corners soon enough. */
  public static final int FEWEST = 8;

  private final int[][] byStage;

  Reservoirs(Decomposition model) {
    byStage = new int[model.stages()][];
    Arrays.setAll(byStage, stage -> commonest(model, stage));
  }

  private static int[] commonest(Decomposition model, int stage) {
    Map<String, List<Integer>> byKind = new TreeMap<>();
    for (int d = model.after(stage).firstStorage; d < model.space().storages(); d++) {
      byKind.computeIfAbsent(model.state(d).name().quantity(), unused -> new ArrayList<>()).add(d);
    }
    return byKind.values().stream()
        .filter(kind -> kind.size() >= FEWEST)
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of())
        .stream()
        .mapToInt(d -> d)
        .toArray();
  }

  /** Their coordinates after a step, which are not to be changed; none if they are few. */
  public int[] after(int step) {
    return byStage[step % byStage.length];
  }
}
