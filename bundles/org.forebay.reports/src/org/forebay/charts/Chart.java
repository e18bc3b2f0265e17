package org.forebay.charts;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * A chart, ready to be drawn on screen or in a page.
 *
 * @param title what it shows; if there are no series, why not
 * @param x the horizontal axis
 * @param y the left-hand axis
 * @param right the right-hand axis, if any series is read on it
 * @param series in the order of the legend
 */
public record Chart(String title, Axis x, Axis y, Optional<Axis> right, List<Series> series) {

  /** Copies the list. */
  public Chart {
    series = List.copyOf(series);
  }

  /** A chart with one vertical axis. */
  public Chart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, Optional.empty(), series);
  }

  /** A sentence in the place of a chart. */
  public static Chart message(String text) {
    return new Chart(text, Axis.of("", ""), Axis.of("", ""), List.of());
  }

  /** Whether there is only a message to show. */
  public boolean isMessage() {
    return series.isEmpty();
  }

  /** This chart under another title. */
  public Chart titled(String text) {
    return new Chart(text, x, y, right, series);
  }

  /** This chart with other series. */
  public Chart with(List<Series> others) {
    return new Chart(title, x, y, right, others);
  }

  /** The series of a name. */
  public Series series(String name) {
    return series.stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    name + " is not among " + series.stream().map(Series::name).toList()));
  }

  /**
   * How dark a series looks. A band is darker by those of its colour that follow and surround it.
   */
  public double opacity(Series one) {
    long layers =
        series.stream()
            .dropWhile(other -> !other.equals(one))
            .takeWhile(other -> other.mark() == Series.Mark.BAND && other.colour() == one.colour())
            .count();
    return 1 - Math.pow(1 - one.mark().opacity(), Math.max(1, layers));
  }

  /** The vertical axis on which a series is read. */
  public Axis axisOf(Series one) {
    return one.onRight() ? right.orElse(y) : y;
  }
}
