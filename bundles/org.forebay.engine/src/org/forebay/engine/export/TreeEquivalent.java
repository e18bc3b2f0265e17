package org.forebay.engine.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;

/**
 * The deterministic equivalent of a model: a copy of a stage for each node of its scenario tree.
 */
final class TreeEquivalent {
  /** The most rows and columns, together, that are built. A million fit in 400 MB of memory. */
  private static final double LARGEST = 3e6;

  /** A node whose outcomes are still to be written. Its cost from there on goes into a sum. */
  private record Fork(
      int step,
      int number,
      List<ColumnSum> state,
      Values lags,
      int regime,
      ColumnSum into,
      double weight) {}

  /** A sum that will be the cost from a node on, and the column that stands for it. */
  private record Pending(String node, ColumnSum cost, int column) {}

  final FlatProgram program = new FlatProgram();

  /** A line on each node. */
  final List<String> legend = new ArrayList<>();

  private final StageModel model;
  private final Map<StageProblem, StageTemplate> templates = new IdentityHashMap<>();
  private final Deque<Fork> forks = new ArrayDeque<>();
  private final List<Pending> pending = new ArrayList<>();
  private final int[] written;

  TreeEquivalent(StageModel model) {
    this.model = model;
    written = new int[model.stages()];
    refuseIfTooLarge();
    State start = model.initialState();
    forks.add(
        new Fork(
            0,
            1,
            ColumnSum.ofNumbers(start.storage()),
            start.lags(),
            start.regime(),
            program.objective,
            1));
    while (!forks.isEmpty()) {
      write(forks.removeFirst());
    }
    for (Pending each : pending) {
      if (!each.cost().squares().isEmpty()) {
        throw new BadInputException(
            "The study has quadratic costs under risk aversion (CVaR). That needs quadratic rows,"
                + " which standard MPS lacks. Set cvar_weight=0, or export one stage with --stage.");
      }
      program.zero("cost_from", each.node(), each.cost().add(each.column(), -1));
    }
  }

  private void refuseIfTooLarge() {
    // Counts are exact, since those of a long study pass the largest double.
    BigInteger nodes = BigInteger.ZERO;
    BigInteger size = BigInteger.ZERO;
    Map<Integer, BigInteger> paths = Map.of(0, BigInteger.ONE);
    for (int step = 0; step < model.stages(); step++) {
      Map<Integer, BigInteger> next = new TreeMap<>();
      BigInteger here = BigInteger.ZERO;
      Values any = Values.EMPTY;
      for (var from : paths.entrySet()) {
        for (Outcome outcome : model.process().outcomes(step, from.getKey())) {
          next.put(
              outcome.regime(),
              next.getOrDefault(outcome.regime(), BigInteger.ZERO).add(from.getValue()));
          here = here.add(from.getValue());
          any = outcome.noise();
        }
      }
      long each =
          template(step, any).size() + (model.isLast(step) ? model.terminal().planes().size() : 0);
      nodes = nodes.add(here);
      size = size.add(here.multiply(BigInteger.valueOf(each)));
      paths = next;
    }
    if (size.doubleValue() > LARGEST) {
      throw tooLarge(count(nodes) + " nodes, which make about " + count(size));
    }
  }

  private static String count(BigInteger number) {
    return number.bitLength() < 40
        ? String.format(Locale.ROOT, "%,d", number)
        : String.format(Locale.ROOT, "%.1e", new BigDecimal(number));
  }

  private static BadInputException tooLarge(String size) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "The scenario tree is too large to write: it has %s rows and columns, and the limit is"
                + " %,.0f. Shorten it with --set stages=N, export one stage with --stage N, or use --format sof.",
            size,
            LARGEST));
  }

  private StageTemplate template(int step, Values random) {
    return templates.computeIfAbsent(model.stage(step, random), StageTemplate::new);
  }

  private void write(Fork fork) {
    int step = fork.step();
    List<Outcome> outcomes = model.process().outcomes(step, fork.regime());
    List<Values> draws =
        outcomes.stream()
            .map(outcome -> model.process().at(step).inflow(outcome, fork.lags()))
            .toList();
    String before = "@t" + (step + 1) + "p" + fork.number();
    boolean split = model.information() == Information.DECISION_HAZARD && outcomes.size() > 1;
    StageTemplate first = template(step, draws.getFirst());
    int[] shared = new int[first.labels.size()];
    if (split) {
      // A cost that every outcome bears adds to their risk measure as it is.
      StageTemplate.Copy copy =
          new StageTemplate.Copy(program, before, shared, fork.state(), List.of());
      fork.into().add(first.write(StageTemplate.Phase.BEFORE_DRAW, copy), fork.weight());
    }
    Risk risk = model.risk(step);
    int threshold =
        risk.averse() && outcomes.size() > 1 ? program.free("value_at_risk", before) : -1;
    if (threshold >= 0) {
      fork.into().add(threshold, fork.weight() * risk.weight());
    }
    for (int k = 0; k < outcomes.size(); k++) {
      Outcome outcome = outcomes.get(k);
      int number = ++written[step];
      String node = "@t" + (step + 1) + "n" + number;
      legend.add(
          node.substring(1)
              + (step == 0
                  ? " is outcome "
                  : " follows t" + step + "n" + fork.number() + " as outcome ")
              + (k + 1)
              + ", with probability "
              + outcome.probability());
      ColumnSum into = fork.into();
      double weight = fork.weight() * outcome.probability();
      if (threshold >= 0) {
        into = weighRisk(risk, node, threshold, into, weight);
        weight = 1;
      }
      StageTemplate template = template(step, draws.get(k));
      StageTemplate.Copy copy =
          new StageTemplate.Copy(
              program,
              node,
              Arrays.copyOf(shared, shared.length),
              fork.state(),
              ColumnSum.ofNumbers(draws.get(k)));
      into.add(
          template.write(split ? StageTemplate.Phase.AFTER_DRAW : StageTemplate.Phase.WHOLE, copy),
          weight);
      weight *= model.discount(step);
      if (model.isLast(step)) {
        into.add(template.terminal(model.terminal(), copy), weight);
      } else {
        Values lags = Inflows.shift(fork.lags(), draws.get(k));
        forks.add(
            new Fork(step + 1, number, template.end(copy), lags, outcome.regime(), into, weight));
      }
      // The first count leaves out the pieces of costs, which may be many.
      if (program.rows.size() + program.columns.size() > 2 * LARGEST) {
        throw tooLarge("more than " + count(BigInteger.valueOf((long) (2 * LARGEST))));
      }
    }
  }

  /**
   * CVaR is the least, over a threshold, of the threshold plus the mean excess over it divided by
   * the tail. Gives the sum to which the outcome's costs are to be added.
   */
  private ColumnSum weighRisk(
      Risk risk, String node, int threshold, ColumnSum into, double weight) {
    int cost = program.free("cost_from", node);
    int excess = program.nonNegative("tail_excess", node);
    program.atMostZero("tail", node, ColumnSum.ofColumn(cost).add(threshold, -1).add(excess, -1));
    into.add(cost, weight * (1 - risk.weight())).add(excess, weight * risk.weight() / risk.tail());
    pending.add(new Pending(node, new ColumnSum(), cost));
    return pending.getLast().cost();
  }
}
