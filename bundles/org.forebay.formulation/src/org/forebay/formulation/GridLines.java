package org.forebay.formulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.forebay.solver.stages.Name;

/**
 * Lines of a DC power flow: a flow either way in each block, within a capacity. A flow is a
 * difference of angles over a reactance exactly if reactance x flow sums to zero round every loop.
 * Stated so, a grid needs a row for each independent loop and no angles, and may lie in islands.
 */
final class GridLines implements Formulation {
  @Override
  public void write(StageWriter stage) {
    List<ResolvedElement> lines = stage.elements(Kinds.LINES);
    List<Map<ResolvedElement, Integer>> loops = loops(lines, stage.setting.areas.size());
    for (StageWriter.Block block : stage.blocks) {
      List<Sum> flows = new ArrayList<>();
      for (ResolvedElement line : lines) {
        double capacity = stage.fields(line).in(block.index()).number("capacity");
        capacity =
            capacity
                    < StageWriter.OUT_OF_REACH
                            * stage.setting.power.mostLoad(stage.step, block.index())
                        + 1e6
                ? capacity
                : Double.POSITIVE_INFINITY;
        Sum flow =
            stage.megawatts("line_flow", line.name(), block).between(-capacity, capacity).add();
        Links.bring(stage, line.row("from"), block, flow.times(-1));
        Links.bring(stage, line.row("to"), block, flow);
        stage.report("line_flow", line.name(), "MW", block, flow);
        flows.add(flow);
      }
      for (Map<ResolvedElement, Integer> loop : loops) {
        Sum sum =
            stage.equation(new Name("loop", loop.keySet().iterator().next().name(), block.name()));
        loop.forEach(
            (line, sign) -> sum.add(flows.get(line.index()), sign * line.number("reactance", 0)));
      }
    }
  }

  /**
   * Independent loops, each as its lines with their directions. A line that closes one comes first,
   * and then the shortest way back over the lines before it, which keeps the rows short.
   */
  private static List<Map<ResolvedElement, Integer>> loops(List<ResolvedElement> lines, int areas) {
    List<List<ResolvedElement>> touching = new ArrayList<>();
    IntStream.range(0, areas).forEach(area -> touching.add(new ArrayList<>()));
    List<Map<ResolvedElement, Integer>> loops = new ArrayList<>();
    for (ResolvedElement line : lines) {
      int from = line.row("from");
      int to = line.row("to");
      Map<Integer, ResolvedElement> reachedBy = search(touching, from, to);
      if (reachedBy.containsKey(to)) {
        Map<ResolvedElement, Integer> loop = new LinkedHashMap<>(Map.of(line, 1));
        for (int at = to; at != from; ) {
          ResolvedElement back = Objects.requireNonNull(reachedBy.get(at));
          loop.put(back, back.row("from") == at ? 1 : -1);
          at = other(back, at);
        }
        loops.add(loop);
      }
      touching.get(from).add(line);
      touching.get(to).add(line);
    }
    return loops;
  }

  /** Breadth first: by area, the line over which it is first reached from the start. */
  private static Map<Integer, ResolvedElement> search(
      List<List<ResolvedElement>> touching, int start, int goal) {
    Map<Integer, ResolvedElement> reachedBy = new HashMap<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty() && !reachedBy.containsKey(goal)) {
      int at = open.removeFirst();
      for (ResolvedElement line : touching.get(at)) {
        int next = other(line, at);
        if (next != start && !reachedBy.containsKey(next)) {
          reachedBy.put(next, line);
          open.addLast(next);
        }
      }
    }
    return reachedBy;
  }

  private static int other(ResolvedElement line, int end) {
    return line.row("from") + line.row("to") - end;
  }
}
