package org.forebay.charts.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.charts.browse.Measure.Joined;
import org.forebay.charts.browse.Measure.OverTime;
import org.forebay.charts.browse.Measure.Term;
import org.forebay.charts.runs.QuantityChart;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Statistics;
import org.forebay.formulation.Quantities;
import org.forebay.formulation.SystemModel;
import org.forebay.formulation.WaterEnergy;

/** Lists what a simulation has to show. */
final class Measures {
  static final String BALANCE = "balance";
  static final String INFLOW_ENERGY = "inflow_energy";
  private static final Set<String> AMOUNTS =
      Set.of("stock_purchase", "stock_drawn", "stock_discarded");
  private static final List<String> GENERATION =
      List.of(
          "hydro_generation", "thermal_generation", "renewable_generation", "battery_generation");

  private final Statistics statistics;
  private final List<String> plants;
  private final List<WaterEnergy> water;

  private Measures(SystemModel model, Statistics statistics) {
    this.statistics = statistics;
    plants = statistics.elements(Quantity.STORAGE);
    water =
        IntStream.range(0, plants.isEmpty() ? 0 : model.stages())
            .mapToObj(step -> WaterEnergy.of(model, step))
            .toList();
  }

  /** Those that follow from others come first. */
  static List<Measure> of(SystemModel model, Statistics statistics) {
    Measures measures = new Measures(model, statistics);
    return Stream.concat(
            measures.derived().stream(), statistics.quantities().stream().map(measures::simulated))
        .filter(measure -> !measure.terms().isEmpty())
        .toList();
  }

  private Measure simulated(Quantity quantity) {
    List<Term> terms = terms(quantity);
    String id = quantity.id();
    String unit = terms.getFirst().unit();
    if (quantity.equals(Quantity.DEFICIT_RISK)) {
      return new Measure(
          id,
          quantity.title(),
          OverTime.ANY,
          Joined.ANY,
          terms.stream()
              .map(area -> new Term(quantity, area.element(), "%", t -> 100, t -> 0, t -> 100))
              .toList());
    }
    // A hybrid horizon reports these of its groups, under the ids that here are of the plants.
    boolean ofGroups = id.equals(Quantities.STORED_ENERGY) || id.equals(INFLOW_ENERGY);
    return new Measure(
        ofGroups ? "group_" + id : id,
        quantity.title() + (ofGroups ? " of a plant group" : ""),
        QuantityChart.isLevel(quantity) || id.equals("largest_miss")
            ? OverTime.LAST
            : unit.equals("$") || AMOUNTS.contains(id) ? OverTime.SUM : OverTime.MEAN,
        unit.startsWith("$/") ? Joined.SHARE : Joined.SUM,
        terms);
  }

  private List<Term> terms(Quantity quantity) {
    return statistics.of(quantity).stream()
        .map(series -> Term.of(quantity, series.element(), series.unit()))
        .toList();
  }

  private List<Measure> derived() {
    List<Term> stored = new ArrayList<>();
    List<Term> storedShare = new ArrayList<>();
    List<Term> volumeShare = new ArrayList<>();
    List<Term> inflow = new ArrayList<>();
    for (int k = 0; k < plants.size(); k++) {
      int i = k;
      String name = plants.get(i);
      // A flood limit or an outage does not make a reservoir fuller.
      double useful = water.stream().mapToDouble(stage -> stage.useful().get(i)).max().orElse(0);
      IntToDoubleFunction gwh = step -> at(step).gwhPerStorage().get(i);
      IntToDoubleFunction empty = step -> at(step).empty().get(i);
      IntToDoubleFunction room = step -> gwh.applyAsDouble(step) * useful;
      if (water.stream().anyMatch(stage -> stage.gwhPerStorage().get(i) > 0)) {
        stored.add(new Term(Quantity.STORAGE, name, "GWh", gwh, empty, room));
        storedShare.add(new Term(Quantity.STORAGE, name, "%", gwh, empty, room));
      }
      if (useful > 0) {
        IntToDoubleFunction built = step -> at(step).useful().get(i) > 0 ? 1 : 0;
        volumeShare.add(
            new Term(
                Quantity.STORAGE,
                name,
                "% of useful " + terms(Quantity.STORAGE).get(i).unit(),
                built,
                empty,
                step -> built.applyAsDouble(step) * useful));
      }
      inflow.add(
          new Term(Quantity.INFLOW, name, "MW", step -> at(step).mwPerFlow().get(i), t -> 0, room));
    }
    List<Term> generation =
        GENERATION.stream().flatMap(id -> terms(new Quantity(id)).stream()).toList();
    return List.of(
        new Measure(
            "stored_energy_percent",
            "Stored energy in percent",
            OverTime.LAST,
            Joined.SHARE,
            storedShare),
        new Measure(Quantities.STORED_ENERGY, "Stored energy", OverTime.LAST, Joined.SUM, stored),
        new Measure(BALANCE, "Energy balance", OverTime.MEAN, Joined.SUM, terms(Quantity.DEMAND)),
        new Measure("generation", "Generation", OverTime.MEAN, Joined.SUM, generation),
        new Measure(INFLOW_ENERGY, "Inflow energy", OverTime.MEAN, Joined.SUM, inflow),
        new Measure(
            "storage_percent", "Storage in percent", OverTime.LAST, Joined.SHARE, volumeShare));
  }

  private WaterEnergy at(int step) {
    return water.get(step % water.size());
  }
}
