package org.forebay.charts.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.charts.Axis;
import org.forebay.charts.browse.ResultView.Period;
import org.forebay.engine.StageSpan;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Stage;

/** The horizontal axis that several runs share, and what each of its positions covers in each. */
final class ViewPeriods {
  /** A year of weeks has 364 days. */
  private static final int DAYS_OF_A_WHOLE_YEAR = 358;

  /**
   * A stage, or one load block of it.
   *
   * @param block empty for the whole stage
   */
  record Piece(int step, String block, double hours) {}

  /** What one value covers, and where it stands. */
  record Slot(double x, List<Piece> pieces) {
    double hours() {
      return pieces.stream().mapToDouble(Piece::hours).sum();
    }
  }

  private final Period by;
  private final boolean byDay;
  private final boolean levels;

  /** The names of the years or of the blocks, in order of time. */
  private final List<String> names;

  private final List<Integer> years;

  /**
   * @param levels whether values are read at the end of a stage
   */
  ViewPeriods(List<RunResults> runs, Period by, boolean levels) {
    this.by = by;
    this.levels = levels;
    byDay = runs.stream().anyMatch(run -> !run.model().timeline().isMonthly());
    Map<Integer, Boolean> whole = new TreeMap<>();
    Map<StageSpan, List<String>> blocks = new TreeMap<>();
    for (RunResults run : runs) {
      Map<Integer, Integer> days = new TreeMap<>();
      for (int step = 0; step < run.steps(); step++) {
        StageSpan span = StageSpan.of(run.model(), step);
        days.merge(span.month().getYear(), span.days(), Integer::sum);
        List<String> own = blocks.computeIfAbsent(span, unused -> new ArrayList<>());
        run.blocks().forEach(block -> own.add(name(span, block)));
      }
      days.forEach(
          (year, count) -> whole.merge(year, count >= DAYS_OF_A_WHOLE_YEAR, Boolean::logicalAnd));
    }
    years = List.copyOf(whole.keySet());
    names =
        by == Period.YEAR
            ? years.stream().map(y -> y + (whole.getOrDefault(y, true) ? "" : " (part)")).toList()
            : blocks.values().stream().flatMap(List::stream).distinct().toList();
  }

  Axis axis() {
    return switch (by) {
      case STAGE -> byDay ? Axis.days() : Axis.months();
      case BLOCK -> Axis.names("Block", names);
      case YEAR -> Axis.names("Year", names);
    };
  }

  /**
   * A run's periods.
   *
   * @param block the one to which they are confined; empty for all hours
   */
  List<Slot> of(RunResults run, String block) {
    List<Slot> slots = new ArrayList<>();
    if (by == Period.YEAR) {
      IntStream.range(0, run.steps())
          .mapToObj(step -> piece(run, step, block))
          .collect(
              Collectors.groupingBy(
                  piece -> StageSpan.of(run.model(), piece.step()).month().getYear(),
                  TreeMap::new,
                  Collectors.toList()))
          .forEach((year, pieces) -> slots.add(new Slot(years.indexOf(year), pieces)));
      return slots;
    }
    for (int step = 0; step < run.steps(); step++) {
      StageSpan span = StageSpan.of(run.model(), step);
      if (by == Period.STAGE) {
        double x =
            byDay ? Axis.position(levels ? span.next() : span.date()) : Axis.position(span.month());
        slots.add(new Slot(x, List.of(piece(run, step, block))));
      } else {
        for (String each : run.blocks()) {
          slots.add(new Slot(names.indexOf(name(span, each)), List.of(piece(run, step, each))));
        }
      }
    }
    return slots;
  }

  private static String name(StageSpan span, String block) {
    return Axis.start(span) + ", " + block;
  }

  private static Piece piece(RunResults run, int step, String block) {
    Stage stage = run.run().problem().stage(step);
    double share =
        block.isEmpty()
            ? 1
            : stage.blocks().stream()
                .filter(one -> one.name().equals(block))
                .mapToDouble(LoadBlock::share)
                .sum();
    return new Piece(step, block, share * stage.hours());
  }
}
