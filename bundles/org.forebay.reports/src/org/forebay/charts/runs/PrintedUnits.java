package org.forebay.charts.runs;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.formulation.Quantities;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.HydroPlant;

/** Units as they are printed; a run's files keep to ASCII. */
public final class PrintedUnits {
  /** Money in a run's files, and in a study that names no currency. */
  public static final String MONEY = "$";

  private PrintedUnits() {}

  /** A chart of some runs, with their currency on its axes. */
  public static Chart inCurrency(Chart chart, List<RunFolder> runs) {
    String currency =
        runs.stream().map(RunFolder::currency).distinct().collect(Collectors.joining(" or "));
    UnaryOperator<Axis> priced = axis -> axis.in(axis.unit().replace(MONEY, currency));
    return new Chart(
        chart.title(),
        priced.apply(chart.x()),
        priced.apply(chart.y()),
        chart.right().map(priced),
        chart.series());
  }

  /** A unit of a run's files, in its currency. */
  public static String pretty(String stored, RunFolder run) {
    return pretty(stored, run.model()).replace(MONEY, run.currency());
  }

  /** The unit of a plant's storage. */
  public static String storage(SystemModel model, int plant) {
    return pretty(model.states().get(plant).unit(), model);
  }

  /** The unit of a plant's flows. */
  public static String flow(HydroPlant plant) {
    return pretty(Quantities.flowUnit(plant));
  }

  static String waterValue(SystemModel model, int plant) {
    return MONEY + "/" + storage(model, plant);
  }

  /** A unit of a run's files, where MWmonth stands for one MW during a stage of any length. */
  public static String pretty(String stored, SystemModel model) {
    return pretty(
        stored.contains("month") ? stored.replace("month", StageSpan.noun(model)) : stored);
  }

  /** A unit of a run's files. */
  public static String pretty(String stored) {
    return stored.replace("m3", "m³");
  }
}
