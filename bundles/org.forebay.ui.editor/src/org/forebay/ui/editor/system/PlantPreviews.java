package org.forebay.ui.editor.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.When;
import org.forebay.model.costs.LinearCost;
import org.forebay.model.costs.PiecewiseCost;
import org.forebay.model.costs.PiecewiseTerminal;
import org.forebay.model.costs.QuadraticCost;
import org.forebay.model.costs.QuadraticTerminal;
import org.forebay.model.costs.RefillPenalty;
import org.forebay.model.costs.TerminalCost;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.HeadProduction;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.ProductionPlane;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.studies.Study;
import org.forebay.planes.HeadPlant;
import org.forebay.planes.PlaneFit;
import org.forebay.planes.Powerhouse;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Values;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.sheets.Dates;

/** Charts of a system's own data, before any schedule. They cope with a half-edited model. */
public final class PlantPreviews {
  private static final int POINTS = 61;
  private static final double FLOW_WITHOUT_LIMIT = 1000;
  private static final String NEEDS_HEAD =
      "This plant has a constant productivity. Tick Head-dependent production to give it level polynomials.";

  private PlantPreviews() {}

  static Chart production(HydroPlant plant) {
    Values flows = new Interval(0, greatestFlow(plant)).grid(POINTS);
    List<Series> series = new ArrayList<>();
    List<ProductionPlane> planes =
        ((PowerSystem) plant.eContainer())
            .getPlanes().stream().filter(plane -> plane.getPlant() == plant).toList();
    List<String> names =
        planes.isEmpty() && plant.getHead() == null
            ? List.of("Power")
            : List.of("Full", "Half of the useful storage", "Minimum storage");
    for (int k = 0; k < names.size(); k++) {
      double storage = new Interval(plant.getMaxStorage(), plant.getMinStorage()).at(k / 2.0);
      series.add(
          Series.curve(
              names.get(k),
              flows,
              flow -> Math.min(plant.getMaxGeneration(), power(plant, planes, storage, flow)),
              names.size() == 1 ? Colour.BLUE : Colour.of(k)));
    }
    return new Chart(
        "Production of " + Elements.name(plant),
        axis("Turbined flow", plant, Literals.HYDRO_PLANT__MAX_TURBINED),
        Axis.of("Power", "MW").including(0),
        series);
  }

  static Chart planes(ProductionPlane plane) {
    return plane.getPlant() instanceof HydroPlant plant && !plant.eIsProxy()
        ? production(plant)
        : Chart.message("Choose this plane's plant.");
  }

  /** Planes against the true power that they stand for, without spill. */
  static Chart fitted(HeadPlant plant, PlaneFit fit) {
    Powerhouse truth = plant.powerhouse();
    Values flows = new Interval(0, truth.maxTurbined()).grid(POINTS);
    Interval storages = new Interval(truth.minStorage(), truth.maxStorage());
    List<String> names =
        storages.hasWidth() ? List.of("Full", "Half full", "Empty") : List.of("Power");
    List<Series> series = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      double storage = storages.at(1 - k / 2.0);
      series.add(
          Series.curve(names.get(k), flows, flow -> truth.power(storage, flow, 0), Colour.of(k)));
      Values under =
          Values.from(
              POINTS,
              j ->
                  fit.planes().stream()
                      .mapToDouble(plane -> plane.at(storage, flows.get(j), 0))
                      .reduce(truth.maxGeneration(), Math::min));
      series.add(
          Series.of(names.get(k) + ", by planes", Series.Mark.DASHED, flows, under, Colour.of(k)));
    }
    return new Chart(
        "Planes and true power of " + plant.name(),
        Axis.of("Turbined flow", "m³/s"),
        Axis.of("Power", "MW").including(0),
        series);
  }

  /** In MW, without spill. */
  private static double power(
      HydroPlant plant, List<ProductionPlane> planes, double storage, double flow) {
    if (!planes.isEmpty()) {
      return Math.max(
          0,
          planes.stream()
              .mapToDouble(
                  plane ->
                      plane.getIntercept()
                          + plane.getPerStorage() * storage
                          + plane.getPerTurbined() * flow)
              .min()
              .orElseThrow());
    }
    if (plant.getHead() instanceof HeadProduction head) {
      return flow
          * new Production.HeadDependent(
                  head.getSpecificProductivity(),
                  values(head.getForebay()),
                  values(head.getTailrace()),
                  head.getLossPercent() / 100,
                  head.getLossM() + head.getLossQuadratic() * flow * flow)
              .productivity(storage, flow);
    }
    return flow * plant.getProductivity();
  }

  static Chart forebay(HydroPlant plant) {
    return plant.getHead() instanceof HeadProduction head
        ? level(
            "Forebay level",
            plant,
            axis("Storage", plant, Literals.HYDRO_PLANT__MAX_STORAGE),
            storages(plant),
            head.getForebay())
        : Chart.message(NEEDS_HEAD);
  }

  static Chart tailrace(HydroPlant plant) {
    return plant.getHead() instanceof HeadProduction head
        ? level(
            "Tailrace level",
            plant,
            axis("Outflow", plant, Literals.HYDRO_PLANT__MAX_TURBINED),
            new Interval(0, 2 * greatestFlow(plant)),
            head.getTailrace())
        : Chart.message(NEEDS_HEAD);
  }

  static Chart cost(ThermalPlant plant, EditContext context) {
    double peak =
        context.system().getAreas().stream()
            .map(Area::getDemand)
            .filter(Objects::nonNull)
            .mapToDouble(
                demand ->
                    Stream.of(demand.getByMonth(), demand.getByWeek(), demand.getByStage())
                        .flatMapToDouble(Numbers::stream)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0))
            .sum();
    double most =
        Double.isFinite(plant.getMaxMw()) ? plant.getMaxMw() : Math.max(peak, plant.getMinMw() + 1);
    Values outputs = new Interval(Math.min(plant.getMinMw(), most), most).grid(POINTS);
    return function(plant.getCost())
        .map(
            cost ->
                new Chart(
                    "Cost of " + Elements.name(plant),
                    Axis.of("Output", "MW"),
                    Axis.of("Cost", context.unit("$/h")).including(0),
                    Optional.of(Axis.of("Marginal cost", context.unit("$/MWh")).including(0)),
                    List.of(
                        Series.curve("Cost", outputs, cost::value, Colour.BLUE),
                        Series.of(
                                "Marginal cost",
                                Series.Mark.DASHED,
                                outputs,
                                Values.from(POINTS, k -> cost.slope(outputs.get(k))),
                                Colour.ORANGE)
                            .right())))
        .orElse(
            Chart.message(
                "Give this plant a cost function; a piecewise one needs a cost for each of two or more outputs."));
  }

  /** The cost of a plant's storage at the end of a study. */
  public static Chart terminalCost(HydroPlant plant, @Nullable TerminalCost cost) {
    Optional<CostFunction> function =
        cost instanceof RefillPenalty refill
            ? Optional.of(
                new CostFunction.Quadratic(
                    refill.getPenalty() * plant.getMaxStorage(), -refill.getPenalty(), 0))
            : function(cost);
    return function
        .map(
            known ->
                new Chart(
                    "Terminal cost of " + Elements.name(plant),
                    axis("Final storage", plant, Literals.HYDRO_PLANT__MAX_STORAGE),
                    Axis.of("Cost", "$").including(0),
                    List.of(
                        Series.curve(
                            "Terminal cost",
                            storages(plant).grid(POINTS),
                            known::value,
                            Colour.BLUE))))
        .orElse(
            Chart.message(
                cost == null
                    ? Elements.name(plant)
                        + " has no terminal cost: the water left at the end is worth nothing."
                    : "Give a cost for each of two or more storages."));
  }

  static Chart demand(PowerSystem system, Optional<Study> study) {
    List<Area> areas = system.getAreas().stream().filter(area -> area.getDemand() != null).toList();
    if (areas.isEmpty()) {
      return Chart.message(
          system.getAreas().isEmpty()
              ? "Add an area first, on the Network page."
              : "Enter or paste each area's demand in the table.");
    }
    int stages =
        areas.stream().mapToInt(area -> area.getDemand().getByStage().size()).max().orElse(0);
    boolean weekly = areas.stream().anyMatch(area -> !area.getDemand().getByWeek().isEmpty());
    Optional<Study> dated =
        study.filter(known -> known.getStart() != null && (stages > 0 || weekly));
    List<When> periods;
    Axis time;
    if (dated.isPresent()) {
      periods =
          IntStream.rangeClosed(1, Dates.stages(dated.get()))
              .mapToObj(Horizon.of(dated.get())::when)
              .toList();
      time = Dates.axis(dated.get());
    } else if (stages > 0) {
      periods = IntStream.rangeClosed(1, stages).mapToObj(stage -> When.of(stage, 0)).toList();
      time = Axis.count("Stage");
    } else {
      periods = weekly ? Dates.weeks() : When.MONTHS;
      time = weekly ? Axis.count("Week") : Axis.monthsOfYear();
    }
    int count = periods.size();
    Values x =
        dated
            .map(known -> Dates.positions(known, count))
            .orElse(Values.from(count, k -> stages > 0 || weekly ? k + 1 : k));
    return new Chart(
        "Demand",
        time,
        Axis.of("Demand", "MW").including(0),
        areas.stream()
            .map(
                area ->
                    Series.line(
                        Elements.name(area),
                        x,
                        Values.from(
                            count, k -> Periods.at(area.getDemand(), periods.get(k), Double.NaN)),
                        Colour.of(areas.indexOf(area))))
            .toList());
  }

  private static Optional<CostFunction> function(@Nullable EObject cost) {
    if (cost instanceof LinearCost line) {
      return Optional.of(
          new CostFunction.Quadratic(
              line.getFixed(),
              line.getLinear(),
              cost instanceof QuadraticCost square ? square.getQuadratic() : 0));
    }
    if (cost instanceof QuadraticTerminal terminal) {
      return Optional.of(
          new CostFunction.Quadratic(terminal.getC(), terminal.getB(), terminal.getA()));
    }
    if (cost instanceof PiecewiseCost points) {
      return piecewise(points.getOutputsMw(), points.getCosts());
    }
    return cost instanceof PiecewiseTerminal points
        ? piecewise(points.getStorages(), points.getCosts())
        : Optional.empty();
  }

  private static Optional<CostFunction> piecewise(Numbers points, Numbers costs) {
    return points.size() >= 2 && points.size() == costs.size()
        ? Optional.of(new CostFunction.Piecewise(values(points), values(costs)))
        : Optional.empty();
  }

  private static Chart level(
      String title, HydroPlant plant, Axis x, Interval range, Numbers polynomial) {
    DoubleUnaryOperator level =
        at ->
            IntStream.range(0, polynomial.size())
                .mapToDouble(k -> polynomial.get(k) * Math.pow(at, k))
                .sum();
    return new Chart(
        title + " of " + Elements.name(plant),
        x,
        Axis.of("Level", "m"),
        List.of(Series.curve(title, range.grid(POINTS), level, Colour.BLUE)));
  }

  private static Interval storages(HydroPlant plant) {
    return Interval.covering(DoubleStream.of(plant.getMinStorage(), plant.getMaxStorage()));
  }

  private static double greatestFlow(HydroPlant plant) {
    return Double.isFinite(plant.getMaxTurbined()) && plant.getMaxTurbined() > 0
        ? plant.getMaxTurbined()
        : FLOW_WITHOUT_LIMIT;
  }

  private static Axis axis(String title, HydroPlant plant, EAttribute measured) {
    return Axis.of(title, Features.unit(plant, measured));
  }

  private static Values values(Numbers numbers) {
    return Values.of(numbers.toArray());
  }
}
