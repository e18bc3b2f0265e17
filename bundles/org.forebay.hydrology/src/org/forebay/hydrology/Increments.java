package org.forebay.hydrology;

import java.util.Arrays;
import java.util.List;

/** From natural flows, which include all that comes from upstream, to each plant's own inflow. */
public final class Increments {
  private Increments() {}

  /**
   * Each plant's natural flow less those of the plants directly upstream. A gap in any is a gap.
   *
   * @param natural series of one length
   * @param downstream by plant, the index of the next plant, or -1
   */
  public static List<FlowSeries> of(List<FlowSeries> natural, int[] downstream) {
    double[][] flows =
        natural.stream().map(series -> series.flows().toArray()).toArray(double[][]::new);
    for (int i = 0; i < flows.length; i++) {
      for (int t = 0; downstream[i] >= 0 && t < flows[i].length; t++) {
        flows[downstream[i]][t] -= natural.get(i).at(t);
      }
    }
    return Arrays.stream(flows)
        .map(own -> FlowSeries.of(natural.getFirst().seasons(), own))
        .toList();
  }

  /**
   * Raises negative seasons to zero and takes that volume from the seasons that follow, or at the
   * end of the series from those before. The plant's total volume stays the same, so a series whose
   * total is negative, as below a diversion, is returned as it is.
   */
  public static FlowSeries repair(FlowSeries series, int firstYear) {
    double[] flows = series.flows().toArray();
    double[] days = new double[flows.length];
    Arrays.setAll(days, t -> series.seasons().days(firstYear, t));
    double owed = 0;
    for (int k = 0; k < 2 * flows.length; k++) {
      int t = k < flows.length ? k : 2 * flows.length - 1 - k;
      if (!Double.isNaN(flows[t]) && (owed > 0 || flows[t] < 0)) {
        double volume = flows[t] * days[t] - owed;
        flows[t] = Math.max(0, volume) / days[t];
        owed = Math.max(0, -volume);
      }
    }
    return owed > 0 ? series : FlowSeries.of(series.seasons(), flows);
  }
}
