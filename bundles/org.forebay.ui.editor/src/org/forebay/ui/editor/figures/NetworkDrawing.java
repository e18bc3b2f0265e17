package org.forebay.ui.editor.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.formulation.Capacities.Rating;
import org.forebay.model.Elements;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.PowerSystem;
import org.forebay.ui.editor.figures.Branch.Congestion;
import org.forebay.ui.editor.figures.NetworkLayout.Pair;
import org.forebay.ui.editor.figures.Schematic.At;
import org.forebay.ui.editor.figures.Schematic.Connector;
import org.forebay.ui.editor.figures.Schematic.HeatScale;
import org.forebay.ui.editor.figures.Schematic.Shape;
import org.forebay.ui.editor.figures.Schematic.Stroke;
import org.forebay.ui.editor.figures.Schematic.Symbol;
import org.forebay.ui.editor.figures.Schematic.Tone;

/** Draws areas, links and lines. The areas keep their places until the connections change. */
public final class NetworkDrawing {
  private static final double HOP = 190;
  private static final double BOW = 34;
  private static final double NO_FLOW_MW = 0.005;
  private static final String PRICE = "marginal_cost";

  private List<Pair> joined = List.of();
  private List<At> places = List.of();

  /** The system as it is now, with the figures of a stage if there are any. */
  public Schematic draw(PowerSystem system, Optional<StageFigures> moment) {
    List<Area> areas = system.getAreas();
    if (areas.isEmpty()) {
      return new Schematic(
          List.of(), List.of(), "Add an area to see the network.", Optional.empty(), false);
    }
    List<Branch> branches = Branch.allOf(system);
    List<Pair> pairs = branches.stream().map(Branch::ends).distinct().toList();
    if (places.size() != areas.size() || !pairs.equals(joined)) {
      joined = pairs;
      places =
          NetworkLayout.of(areas.size(), pairs).stream()
              .map(at -> new At(HOP * at.x(), HOP * at.y()))
              .toList();
    }
    Optional<StageFigures> solved = moment.filter(known -> known.figures().hasResults());
    DoubleSummaryStatistics prices =
        range(
            areas,
            area -> solved.map(at -> at.mean(PRICE, Elements.name(area))).orElse(Double.NaN));
    double largest = range(areas, area -> moment.map(at -> size(at, area)).orElse(0.0)).getMax();
    List<Symbol> symbols =
        IntStream.range(0, areas.size())
            .mapToObj(a -> area(areas.get(a), places.get(a), moment, prices, largest))
            .toList();
    String legend =
        solved.isPresent()
            ? "Flows in MW. Red: at its limit in most scenarios. Orange: in some. Ring: deficit."
            : moment.isPresent()
                ? "Demand / own capacity, and limits, in MW. Ring: the area must import."
                : "An arrow is a link. A line has none.";
    Optional<HeatScale> scale =
        solved
            .filter(at -> prices.getCount() > 0)
            .map(
                at ->
                    new HeatScale(
                        StageFigures.round(prices.getMin()),
                        StageFigures.round(prices.getMax()),
                        at.unit(PRICE, at.figures().areas().getFirst())));
    return new Schematic(symbols, connectors(branches, moment), legend, scale, false);
  }

  private static <T> DoubleSummaryStatistics range(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
  }

  private static double size(StageFigures moment, Area area) {
    return Math.max(0, moment.inArea(Rating.DEMAND, Elements.name(area)));
  }

  private static Symbol area(
      Area area,
      At at,
      Optional<StageFigures> moment,
      DoubleSummaryStatistics prices,
      double largest) {
    String name = Elements.name(area);
    if (moment.isEmpty() || !moment.get().figures().areas().contains(name)) {
      Tone tone = moment.isEmpty() ? Tone.PLAIN : Tone.QUIET;
      return new Symbol(area, at, Shape.CIRCLE, 9, Double.NaN, Double.NaN, tone, 0, "", name);
    }
    StageFigures now = moment.get();
    double demand = now.inArea(Rating.DEMAND, name);
    double own = SupplyCharts.ownCapacity(now, name);
    double price = now.mean(PRICE, name);
    boolean solved = now.figures().hasResults();
    boolean alarm =
        solved
            ? now.result("deficit", name).filter(found -> found.max() > NO_FLOW_MW).isPresent()
            : now.parts().stream()
                .anyMatch(
                    part ->
                        part.inArea(Rating.DEMAND, name) > SupplyCharts.ownCapacity(part, name));
    // Prices that read alike get one colour, whatever their last digits.
    boolean uniform =
        StageFigures.round(prices.getMin()).equals(StageFigures.round(prices.getMax()));
    double span = uniform ? Double.POSITIVE_INFINITY : prices.getMax() - prices.getMin();
    return new Symbol(
        area,
        at,
        Shape.CIRCLE,
        7 + (largest > 0 ? 11 * Math.sqrt(size(now, area) / largest) : 0),
        Double.NaN,
        (price - prices.getMin()) / span,
        alarm ? solved ? Tone.ALARM : Tone.WARNING : Tone.PLAIN,
        size(now, area) + Math.min(own, largest),
        solved
            ? StageFigures.round(price)
            : StageFigures.round(demand) + " / " + StageFigures.round(own),
        name
            + StageFigures.megawatts("Demand", demand)
            + (solved ? results(now, name) : ratings(now, name)));
  }

  private static String results(StageFigures now, String area) {
    var text = new StringBuilder(now.line("Marginal cost", PRICE, area));
    for (String source : List.of("Hydro", "Thermal", "Renewable", "Battery", "Market", "Pumping")) {
      text.append(unlessZero(now, source, "area_" + source.toLowerCase(Locale.ROOT), area));
    }
    return text
        + unlessZero(now, "Net import", "net_import", area)
        + unlessZero(now, "Deficit", "deficit", area);
  }

  private static String unlessZero(StageFigures now, String label, String quantity, String area) {
    return Math.abs(now.mean(quantity, area)) > NO_FLOW_MW ? now.line(label, quantity, area) : "";
  }

  private static String ratings(StageFigures now, String area) {
    return SupplyCharts.CAPACITY.stream()
        .filter(source -> now.inArea(source.rating(), area) > 0)
        .map(source -> StageFigures.megawatts(source.label(), now.inArea(source.rating(), area)))
        .collect(Collectors.joining());
  }

  private List<Connector> connectors(List<Branch> branches, Optional<StageFigures> moment) {
    double largest = range(branches, one -> moment.map(at -> load(one, at)).orElse(0.0)).getMax();
    Map<Pair, List<Branch>> parallel =
        branches.stream().collect(Collectors.groupingBy(Branch::ends));
    List<Connector> connectors = new ArrayList<>();
    for (Branch branch : branches) {
      List<Branch> beside = parallel.get(branch.ends());
      double bow = BOW * (beside.indexOf(branch) - (beside.size() - 1) / 2.0);
      List<At> path =
          Schematic.arc(places.get(branch.ends().first()), places.get(branch.ends().second()), bow);
      double flow = moment.map(branch::flow).orElse(Double.NaN);
      double load = moment.map(at -> load(branch, at)).orElse(Double.NaN);
      boolean idle = load < NO_FLOW_MW;
      Congestion congestion = moment.map(branch::congestion).orElse(Congestion.NEVER);
      connectors.add(
          new Connector(
              branch.element(),
              (branch.from() > branch.to()) == (flow < 0) ? path : path.reversed(),
              Schematic.arcMiddle(),
              Double.isNaN(flow) ? branch.isLink() : !idle,
              idle ? Stroke.DOTTED : Stroke.SOLID,
              Schematic.width(load, Double.isInfinite(load) ? 1 : largest),
              switch (congestion) {
                case MOSTLY -> Tone.ALARM;
                case SOMETIMES -> Tone.WARNING;
                case NEVER -> Tone.QUIET;
              },
              idle || Double.isNaN(load) ? "" : StageFigures.round(load),
              Elements.describe(branch.element())
                  + moment.map(at -> details(branch, at, congestion)).orElse("")));
    }
    return connectors;
  }

  /** What a branch's width stands for: its flow in a run, and else its capacity. */
  private static double load(Branch branch, StageFigures moment) {
    return moment.figures().hasResults() ? Math.abs(branch.flow(moment)) : branch.capacity(moment);
  }

  private static String details(Branch branch, StageFigures moment, Congestion congestion) {
    String full =
        moment.parts().stream()
            .filter(part -> branch.congestion(part) == congestion)
            .map(part -> moment.figures().blocks().get(part.block()))
            .collect(Collectors.joining(", "));
    return StageFigures.megawatts("Capacity", branch.capacity(moment))
        + moment.line("Flow " + branch.direction(), branch.quantity(), branch.name())
        + (congestion == Congestion.NEVER
            ? ""
            : "\nAt its limit in "
                + (congestion == Congestion.MOSTLY ? "most" : "some")
                + " scenarios"
                + (full.isEmpty() ? "" : ": " + full));
  }
}
