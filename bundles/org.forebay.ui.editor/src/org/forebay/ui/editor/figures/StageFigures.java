package org.forebay.ui.editor.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.charts.ChartNumbers;
import org.forebay.engine.simulation.Statistic;
import org.forebay.formulation.Capacities.Rating;
import org.forebay.formulation.FieldValues;

/**
 * The figures of one stage. What is not known of an element is NaN.
 *
 * @param block a load block's index, or {@link FieldValues#WHOLE_STAGE}
 */
public record StageFigures(Figures figures, int step, int block) {
  /** The same stage in one of its blocks. */
  public StageFigures in(int other) {
    return new StageFigures(figures, step, other);
  }

  /** The block, or each block of the whole stage. */
  List<StageFigures> parts() {
    return block == FieldValues.WHOLE_STAGE
        ? IntStream.range(0, figures.blocks().size()).mapToObj(this::in).toList()
        : List.of(this);
  }

  double rated(Rating rating, String element) {
    return figures.capacities().of(rating, element, step, block);
  }

  double inArea(Rating rating, String area) {
    return figures.capacities().inArea(rating, area, step, block);
  }

  Optional<Statistic> result(String quantity, String element) {
    return figures.series(quantity, element, block).map(series -> series.steps().get(step));
  }

  double mean(String quantity, String element) {
    return result(quantity, element).map(Statistic::mean).orElse(Double.NaN);
  }

  String unit(String quantity, String element) {
    return figures.series(quantity, element, block).map(figures::unit).orElse("");
  }

  /** The share of a plant's useful storage that it holds at the end of the stage. */
  double filling(String plant) {
    double useful = rated(Rating.USEFUL, plant);
    return useful > 0 ? (mean("storage", plant) - rated(Rating.EMPTY, plant)) / useful : Double.NaN;
  }

  /** A line of an element's details: the mean, and the spread if there is any. */
  String line(String label, String quantity, String element) {
    return result(quantity, element)
        .filter(found -> !Double.isNaN(found.mean()))
        .map(
            found ->
                "\n%s: %s %s%s"
                    .formatted(
                        label,
                        round(found.mean()),
                        unit(quantity, element),
                        round(found.p5()).equals(round(found.p95()))
                            ? ""
                            : " (" + round(found.p5()) + " to " + round(found.p95()) + ")"))
        .orElse("");
  }

  /** A line of an element's details, unless there is nothing to tell. */
  static String megawatts(String label, double value) {
    return Double.isNaN(value) ? "" : "\n" + label + ": " + power(value);
  }

  static String power(double megawatts) {
    return Double.isInfinite(megawatts) ? "no limit" : round(megawatts) + " MW";
  }

  /** About three significant digits, and no more than two decimals. */
  public static String round(double value) {
    double size = Math.abs(value);
    return Double.isFinite(value)
        ? ChartNumbers.text(value, size >= 100 ? 0 : size >= 10 ? 1 : 2)
        : ChartNumbers.text(value);
  }

  static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
