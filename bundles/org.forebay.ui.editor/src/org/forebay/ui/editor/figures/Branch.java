package org.forebay.ui.editor.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.forebay.engine.simulation.Statistic;
import org.forebay.formulation.Capacities;
import org.forebay.formulation.Capacities.Rating;
import org.forebay.model.Elements;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.GridLine;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.PowerSystem;

/**
 * A link or a line, between two areas that go by their rows.
 *
 * @param name as a run's results have it
 */
record Branch(EObject element, String name, int from, int to) {
  private static final double TOLERANCE = 1e-5;

  /** How often a branch is at its limit, as far as the stored percentiles tell. */
  enum Congestion {
    NEVER,
    SOMETIMES,
    MOSTLY
  }

  /** Those that join two different areas of the system. */
  static List<Branch> allOf(PowerSystem system) {
    List<?> areas = system.getAreas();
    List<String> names =
        Capacities.resultNames(system.getLinks().stream().map(Branch::nameOf).toList());
    List<Branch> all = new ArrayList<>();
    for (Link link : system.getLinks()) {
      String name = names.get(all.size());
      all.add(new Branch(link, name, areas.indexOf(link.getFrom()), areas.indexOf(link.getTo())));
    }
    for (GridLine line : system.getLines()) {
      String name = Elements.name(line);
      all.add(new Branch(line, name, areas.indexOf(line.getFrom()), areas.indexOf(line.getTo())));
    }
    return all.stream().filter(one -> one.from >= 0 && one.to >= 0 && one.from != one.to).toList();
  }

  private static String nameOf(Link link) {
    return link.getName() instanceof String own && !own.isBlank()
        ? own
        : Elements.name(link.getFrom()) + " > " + Elements.name(link.getTo());
  }

  boolean isLink() {
    return element instanceof Link;
  }

  /** Its two areas, whichever way it runs. */
  NetworkLayout.Pair ends() {
    return new NetworkLayout.Pair(Math.min(from, to), Math.max(from, to));
  }

  /** The way in which its flow counts as positive. */
  String direction() {
    List<Area> areas = ((PowerSystem) element.eContainer()).getAreas();
    return "from " + Elements.name(areas.get(from)) + " to " + Elements.name(areas.get(to));
  }

  String quantity() {
    return isLink() ? "exchange" : "line_flow";
  }

  double capacity(StageFigures moment) {
    return moment.rated(isLink() ? Rating.LINK : Rating.LINE, name);
  }

  /** Negative where a line runs against its direction. */
  double flow(StageFigures moment) {
    return moment.mean(quantity(), name);
  }

  /** That of the worst block, as a mean over the blocks would hide a full line at the peak. */
  Congestion congestion(StageFigures moment) {
    return moment.parts().stream()
        .flatMap(
            part -> part.result(quantity(), name).map(s -> congestion(s, capacity(part))).stream())
        .max(Congestion::compareTo)
        .orElse(Congestion.NEVER);
  }

  private static Congestion congestion(Statistic flow, double capacity) {
    double full = capacity * (1 - TOLERANCE);
    if (!(capacity > 0)) {
      return Congestion.NEVER;
    }
    if (Math.abs(flow.p50()) >= full) {
      return Congestion.MOSTLY;
    }
    return DoubleStream.of(flow.min(), flow.max()).anyMatch(value -> Math.abs(value) >= full)
        ? Congestion.SOMETIMES
        : Congestion.NEVER;
  }
}
