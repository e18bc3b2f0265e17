package org.forebay.hydrology;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.forebay.model.Seasons;

/**
 * The flows of days, averaged to months or weeks. A period needs 80% of its days.
 *
 * @param partial the periods whose mean is that of only some of their days
 * @param dropped the periods that have some days, but too few, and are gaps
 */
public record Averaged(FlowSeries series, int partial, int dropped) {

  /**
   * @param daily the flow on a day, or NaN
   */
  public static Averaged of(
      Seasons seasons, int firstYear, int years, ToDoubleFunction<LocalDate> daily) {
    double[] means = new double[seasons.count() * years];
    int partial = 0;
    int dropped = 0;
    for (int t = 0; t < means.length; t++) {
      DoubleSummaryStatistics known =
          seasons
              .start(firstYear, t)
              .datesUntil(seasons.start(firstYear, t + 1))
              .mapToDouble(daily)
              .filter(Double::isFinite)
              .summaryStatistics();
      int days = seasons.days(firstYear, t);
      boolean enough = 5 * known.getCount() >= 4L * days;
      means[t] = enough ? known.getAverage() : Double.NaN;
      partial += enough && known.getCount() < days ? 1 : 0;
      dropped += !enough && known.getCount() > 0 ? 1 : 0;
    }
    return new Averaged(FlowSeries.of(seasons, means), partial, dropped);
  }

  /** The months of a weekly series: each week counts by its days in the month. */
  public static Averaged months(FlowSeries weeks, int firstYear) {
    return of(
        Seasons.MONTHS,
        firstYear,
        weeks.years(),
        day -> weeks.at(weeks.seasons().index(firstYear, day)));
  }
}
