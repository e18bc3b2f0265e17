package org.forebay.reports.dissertation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.Interval;
import org.forebay.charts.runs.ChartKind;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.Subject;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Statistic;
import org.forebay.reports.page.Block;
import org.forebay.solver.Iteration;

/**
 * Section 7.2: four plants, each alone, with a linear and a quadratic cost. Figures 7.1 to 7.10.
 */
final class Deterministic {
  private static final List<String> PLANTS =
      List.of("barra-bonita", "promissao", "caconde", "furnas");
  private static final List<String> COSTS = List.of("linear", "quadratic");
  private static final List<Integer> PRINTED_ITERATIONS = List.of(3, 18);
  private static final int PROMISSAO = 1;
  private static final int JUMP_MONTH = 7;

  /** The share of a flow or a volume below which two are taken as equal. */
  private static final double SAME = 1e-3;

  private Deterministic() {}

  static ReproducedPart run(Bench bench) {
    List<PlottedRun> runs = new ArrayList<>();
    List<Effort> efforts = new ArrayList<>();
    List<Block> figures = new ArrayList<>();
    List<Block> bounds = new ArrayList<>();
    for (String cost : COSTS) {
      for (String plant : PLANTS) {
        PlottedRun loose = bench.run(plant + "-" + cost, "ddp-to-1-percent", "ddp", Bench.LOOSE);
        PlottedRun tight = bench.run(plant + "-" + cost, "ddp", "ddp", Bench.TIGHT);
        runs.add(tight);
        Subject subject = Subject.first(tight);
        String caption = subject.plant() + ", " + cost + " cost: ";
        figures.add(
            ReproducedPart.figure(
                runs.size(),
                caption + "storage and flows",
                ChartKind.STORAGE.of(List.of(tight), subject)));
        boolean printed = plant.equals(PLANTS.getFirst());
        if (printed) {
          Chart chart = ChartKind.BOUNDS.of(List.of(loose), subject);
          bounds.add(
              ReproducedPart.figure(
                  9 + bounds.size(), caption + chart.title().toLowerCase(Locale.ROOT), chart));
        }
        efforts.add(
            Effort.of(
                printed ? PRINTED_ITERATIONS.get(COSTS.indexOf(cost)) : null, null, loose, tight));
      }
    }
    figures.addFirst(
        new Block.Paragraph(
            "Each plant runs alone from May to April on its long-term mean inflows, by DDP. With a linear cost, every trajectory that ends full and never spills is optimal, so figures 7.1 to 7.4 need not look like the printed ones. Figures 7.9 and 7.10 stop at a gap of 1%."));
    figures.addAll(bounds);
    return new ReproducedPart(
        List.of(new Block.Section("Known inflows", figures)), findings(bench, runs), efforts);
  }

  private static List<Observation> findings(Bench bench, List<PlottedRun> runs) {
    double leastEnd =
        runs.stream()
            .mapToDouble(run -> run.useful(0).share(track(run, Quantity.STORAGE).getLast()))
            .min()
            .orElseThrow();
    double mostSpill =
        runs.stream()
            .flatMap(run -> track(run, Quantity.SPILLED).stream())
            .max(Comparator.naturalOrder())
            .orElseThrow();
    long falls = runs.stream().mapToLong(run -> falls(run.iterations())).sum();
    List<Observation> findings =
        new ArrayList<>(
            List.of(
                new Observation(
                    "Every reservoir ends full",
                    "The lowest final storage is "
                        + ChartNumbers.percent(leastEnd)
                        + " of the useful volume",
                    leastEnd > 1 - SAME),
                new Observation(
                    "No plant spills",
                    "The largest spill is " + ChartNumbers.text(mostSpill, 3) + " m³/s",
                    mostSpill < SAME),
                new Observation(
                    "The lower bound never falls",
                    "It fell in "
                        + falls
                        + " of "
                        + runs.stream().mapToInt(run -> run.iterations().size()).sum()
                        + " iterations",
                    falls == 0)));
    List<PlottedRun> quadratic = runs.subList(PLANTS.size(), runs.size());
    for (int plant = 0; plant < PLANTS.size(); plant++) {
      findings.add(
          plant == PROMISSAO ? jump(quadratic.get(plant)) : constant(quadratic.get(plant)));
    }
    double dual = objective(quadratic.getFirst());
    double grid = objective(bench.run(PLANTS.getFirst() + "-quadratic", "sdp", "sdp", Map.of()));
    findings.add(
        new Observation(
            "Dynamic programming and DDP reach the same cost at Barra Bonita",
            ChartNumbers.text(grid, 2) + " and " + ChartNumbers.text(dual, 2),
            Math.abs(grid / dual - 1) < SAME));
    return findings;
  }

  private static Observation constant(PlottedRun run) {
    Interval flow =
        Interval.covering(track(run, Quantity.TURBINED).stream().mapToDouble(Double::doubleValue));
    return new Observation(
        "With a quadratic cost, " + Subject.first(run).plant() + " turbines a constant flow",
        ChartNumbers.text(flow.at(0.5), 2)
            + " ± "
            + ChartNumbers.text(flow.width() / 2, 2)
            + " m³/s",
        flow.width() < SAME * flow.high());
  }

  private static Observation jump(PlottedRun run) {
    List<Double> flow = track(run, Quantity.TURBINED);
    double left = run.useful(0).share(track(run, Quantity.STORAGE).get(JUMP_MONTH - 1));
    double before = flow.get(JUMP_MONTH - 1);
    double after = flow.get(JUMP_MONTH);
    return new Observation(
        "With a quadratic cost, "
            + Subject.first(run).plant()
            + " empties, and its flow jumps between months 7 and 8",
        ChartNumbers.text(100 * left, 1)
            + "% is left; from "
            + ChartNumbers.text(before, 1)
            + " to "
            + ChartNumbers.text(after, 1)
            + " m³/s",
        left < SAME && after > 1.1 * before);
  }

  private static long falls(List<Iteration> iterations) {
    return IntStream.range(1, iterations.size())
        .filter(
            k ->
                iterations.get(k).lowerBound()
                    < iterations.get(k - 1).lowerBound()
                        - 1e-9 * Math.abs(iterations.get(k).lowerBound()))
        .count();
  }

  private static double objective(PlottedRun run) {
    return run.folder().summary().orElseThrow().objective();
  }

  private static List<Double> track(PlottedRun run, Quantity quantity) {
    return run.statistics().orElseThrow().of(quantity).getFirst().steps().stream()
        .map(Statistic::mean)
        .toList();
  }
}
