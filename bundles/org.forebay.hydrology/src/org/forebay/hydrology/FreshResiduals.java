package org.forebay.hydrology;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/** Other, and many more, joint residuals for a periodic autoregression that is already fitted. */
public final class FreshResiduals {
  private FreshResiduals() {}

  /**
   * Each plant keeps its deviations and floors, and the total inflow energy its variance. The
   * shapes and the correlations come from the history, as in a fit.
   *
   * @param known by season and plant, the model's own equally likely residuals, with a mean of zero
   * @return laid out in the same way
   */
  public static List<List<Values>> draw(
      List<Par> plants,
      List<List<Values>> known,
      List<FlowSeries> history,
      Rivers rivers,
      int count,
      long seed) {
    Parts parts = Parts.of(history, rivers, plants);
    List<Par> models = parts.fromPlants(plants);
    var residuals = new JointResiduals(parts, models, count);
    residuals.follow(
        IntStream.range(0, known.size())
            .mapToObj(m -> parts.fromPlants(models, plants, m, known.get(m)))
            .toList());
    residuals.pair(seed);
    new Floors(parts, models, residuals).lift();
    return IntStream.range(0, known.size())
        .mapToObj(m -> parts.toPlants(models, plants, m, residuals.values(m)))
        .toList();
  }
}
