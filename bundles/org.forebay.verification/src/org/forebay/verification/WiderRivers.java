package org.forebay.verification;

import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;
import org.forebay.verification.GeneratedRows.Row;

/**
 * What {@link Wider} adds to a system's rivers. Water runs towards the later plants, and only pumps
 * take it back.
 *
 * @param price a middling price of power
 */
record WiderRivers(Problem problem, Draws draws, GeneratedRows rows, double price) {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** About the flow that passes a plant. */
  static double flow(Problem problem, int plant) {
    double flow =
        problem.inflows().stages().stream()
            .flatMap(stage -> stage.outcomes().getFirst().stream())
            .mapToDouble(outcome -> Math.abs(outcome.noise().get(plant)))
            .max()
            .orElseThrow();
    for (int above = 0; above < plant; above++) {
      flow += problem.hydro().get(above).downstream() == plant ? flow(problem, above) : 0;
    }
    return flow > 0 ? flow : 1;
  }

  private double productivity(int plant) {
    return problem.stage(0).hydro().get(plant).production().productivity(0, 0);
  }

  /** About what a unit of storage earns at a plant. */
  private double worth(int plant) {
    return price * productivity(plant) * problem.stage(0).priceFactor() / problem.tau(0, plant);
  }

  private double priceOrNone(int plant) {
    return draws.oneIn(2) ? Double.NaN : worth(plant) * draws.between(0.1, 3);
  }

  void add(Set<Wider.Part> parts) {
    int plants = problem.hydro().size();
    for (int i = 0; i < plants; i++) {
      int plant = i;
      double flow = flow(problem, i);
      if (parts.contains(Wider.Part.FLOW_LIMITS) && !draws.oneIn(3)) {
        limits(i, flow);
      }
      if (parts.contains(Wider.Part.JUNCTIONS)
          && problem.storageCeiling(i) == problem.storageFloor(i)) {
        rows.at("hydro", i).text("balance", "block");
      }
      if (parts.contains(Wider.Part.JUNCTIONS) && i + 1 < plants && draws.oneIn(2)) {
        rows.at("hydro", i).refer("spill_to", i + 1 + draws.index(plants - i - 1));
      }
      if (parts.contains(Wider.Part.TRAVEL) && problem.hydro().get(i).hasDownstream()) {
        rows.at("hydro", i)
            .set("travel_hours", problem.stage(0).hours() * draws.between(0.1, 1.9))
            .set("past_outflow", flow * draws.between(0, 1));
      }
      if (parts.contains(Wider.Part.EVAPORATION)
          && problem.storageCeiling(i) < 100 * flow * problem.tau(0, i) + problem.storageFloor(i)) {
        double longest =
            IntStream.range(0, problem.stages().size())
                .mapToDouble(t -> problem.tau(t, plant))
                .max()
                .orElseThrow();
        rows.at("hydro", i).set("evaporation_per_storage", draws.between(-0.02, 0.06) / longest);
      }
      if (parts.contains(Wider.Part.PLANES) && draws.oneIn(2)) {
        planes(i, flow);
      }
    }
    for (int left = parts.contains(Wider.Part.WATERWAYS) ? 1 + draws.index(3) : 0;
        left > 0;
        left--) {
      waterway(draws.index(plants), draws.index(plants));
    }
  }

  /**
   * Minima and withdrawals that the water may not meet, at prices from nothing to far above that of
   * power.
   */
  void shortfalls() {
    for (int i = 0; i < problem.hydro().size(); i++) {
      double flow = flow(problem, i);
      Row row = rows.at("hydro", i);
      if (draws.oneIn(2)) {
        double most = problem.stage(0).hydro().get(i).maxTurbined();
        row.set("min_turbined", Math.min(flow, most) * draws.between(0.2, 1))
            .set("turbined_shortfall_cost", prices(worth(i)));
      }
      if (draws.oneIn(2)) {
        row.set("min_generation", flow * productivity(i) * draws.between(0.1, 0.4))
            .set("generation_shortfall_cost", prices(price));
      }
      if (!draws.oneIn(3)) {
        row.set(
                "withdrawal",
                Values.from(problem.stages().size(), t -> flow * draws.between(-0.2, 1.2))
                    .toArray())
            .set("withdrawal_cost", prices(worth(i)));
      }
    }
  }

  /** By stage; now and then there is none. */
  private double[] prices(double usual) {
    double scale = usual * (draws.oneIn(4) ? 100 : 1);
    return Values.from(
            problem.stages().size(), t -> draws.oneIn(6) ? Double.NaN : scale * draws.between(0, 4))
        .toArray();
  }

  private void limits(int plant, double flow) {
    double power = flow * productivity(plant);
    rows.at("hydro", plant)
        .set("max_outflow", draws.oneIn(2) ? NO_LIMIT : flow * draws.between(0.5, 1.5))
        .set("excess_cost", priceOrNone(plant))
        .set("min_spill", flow * draws.sometimes(0, 0.1))
        .set("max_spill", draws.oneIn(2) ? NO_LIMIT : flow * draws.between(0.1, 0.6))
        .set("min_generation", power * draws.sometimes(0, 0.4))
        .set("max_generation", draws.oneIn(2) ? NO_LIMIT : power * draws.between(0.4, 1.2));
  }

  private void planes(int plant, double flow) {
    double slope = productivity(plant);
    double perStorage = 0.05 * slope / problem.tau(0, plant);
    for (int k = 0; k < 1 + draws.index(3); k++) {
      rows.add("planes")
          .refer("name", plant)
          .set("intercept", k * 0.2 * slope * flow * draws.between(-0.2, 1))
          .set("per_storage", perStorage * draws.sometimes(0, 1))
          .set("per_turbined", slope * (1 - 0.3 * k))
          .set("per_spilled", -slope * draws.sometimes(0, 0.1));
    }
  }

  /**
   * To the same plant it is an intake, and to an earlier one a pump that uses more than the water
   * gives back.
   */
  private void waterway(int from, int to) {
    double flow = flow(problem, from);
    double lift = IntStream.rangeClosed(to, from).mapToDouble(this::productivity).sum();
    Row way =
        rows.add("waterways")
            .refer("from", from)
            .refer("to", to == from ? -1 : to)
            .refer("area", draws.oneIn(3) ? draws.index(problem.areas().size()) : -1)
            .set("min", flow * draws.sometimes(0, 0.1))
            .set("max", draws.oneIn(4) ? NO_LIMIT : flow * draws.between(0.1, 0.6))
            .set("shortfall_cost", priceOrNone(from))
            .set("excess_cost", priceOrNone(from));
    way.set("cost", worth(from) * (to == from ? draws.between(-2, 0.2) : draws.sometimes(0, 0.2)))
        .set("consumption", to < from ? lift * draws.between(2, 3) : 0);
  }
}
