package org.forebay.charts.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.forebay.charts.Colour;
import org.forebay.charts.Series;
import org.forebay.charts.runs.PowerSource;
import org.forebay.engine.simulation.Quantity;
import org.forebay.solver.problem.Values;

/** Where the power of some areas comes from, and where it goes. The parts sum to the demand. */
final class EnergyBalance {
  /** A remainder below this share of the demand is the rounding of the parts. */
  private static final double ROUNDING = 1e-5;

  private record Part(String name, Colour colour, Values values) {}

  private final Signal demand;
  private final Optional<ScenarioPick> pick;

  /** Of one scenario, or of the mean. */
  EnergyBalance(Signal demand, Optional<ScenarioPick> pick) {
    this.demand = demand;
    this.pick = pick;
  }

  /** A run that is alone has a stack; among others it has lines. */
  void draw(ChartDraft draft, ChartDraft.Line line) {
    Values x = demand.positions();
    Values needed = values(demand);
    for (Part part : parts(needed)) {
      if (line.name().isEmpty()) {
        draft.stack(part.name(), x, part.values(), part.colour());
      } else {
        draft.add(
            Series.of(line.named(part.name()), line.stroke(), x, part.values(), part.colour()));
      }
    }
    draft.add(Series.of(line.named("Demand"), line.stroke(), x, needed, Colour.INK));
  }

  private List<Part> parts(Values needed) {
    List<String> areas = demand.group().terms().stream().map(Measure.Term::element).toList();
    boolean all = areas.size() == demand.measure().terms().size();
    List<Measure> measures = demand.results().measures();
    List<Part> parts = new ArrayList<>();
    Stream.concat(
            measures.stream().filter(one -> new Quantity(one.id()).isSource()),
            Stream.of(Quantity.NET_IMPORT, Quantity.DEFICIT)
                .flatMap(other -> measures.stream().filter(one -> one.id().equals(other.id()))))
        .forEach(
            measure -> {
              ElementGroup own =
                  new ElementGroup(
                      "",
                      measure.terms().stream()
                          .filter(one -> areas.contains(one.element()))
                          .toList());
              Values net =
                  values(
                      new Signal(demand.results(), measure, own, demand.slots(), demand.energy()));
              PowerSource source = PowerSource.of(new Quantity(measure.id()), all);
              parts.add(new Part(source.gives(), source.colour(), side(net, v -> Math.max(0, v))));
              parts.add(
                  new Part(source.takes(), source.takingColour(), side(net, v -> Math.min(0, v))));
            });
    Values surplus =
        Values.from(
            needed.size(),
            k -> {
              double size = parts.stream().mapToDouble(one -> Math.abs(one.values().get(k))).sum();
              double rest =
                  needed.get(k) - parts.stream().mapToDouble(one -> one.values().get(k)).sum();
              return Math.abs(rest) > ROUNDING * size ? rest : 0;
            });
    parts.add(new Part("Surplus", Colour.INK, surplus));
    double size = needed.stream().map(Math::abs).filter(Double::isFinite).max().orElse(0);
    return parts.stream()
        .filter(part -> part.values().stream().anyMatch(v -> Math.abs(v) > 1e-9 * size))
        .toList();
  }

  private static Values side(Values net, DoubleUnaryOperator side) {
    return Values.of(net.stream().map(side).map(v -> v + 0.0).toArray());
  }

  private Values values(Signal signal) {
    return pick.map(one -> signal.scenario(one.in(signal.results()))).orElseGet(signal::mean);
  }
}
