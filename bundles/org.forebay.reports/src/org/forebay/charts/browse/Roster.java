package org.forebay.charts.browse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.charts.browse.Measure.Term;
import org.forebay.charts.browse.ResultView.Grouping;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.simulation.Quantity;
import org.forebay.formulation.Kinds;
import org.forebay.formulation.ResolvedElement;
import org.forebay.model.ElementTable;
import org.forebay.model.Tags;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PowerSystem;
import org.forebay.solver.problem.Problem;

/** The kind, the area and the tags of each element of a run. */
final class Roster {
  private record Key(String kind, String name) {}

  private final RunFolder run;
  private final List<String> links;
  private final Map<Key, String> areas = new HashMap<>();
  private @Nullable Map<Key, List<String>> tags;

  /**
   * @param links their names in the results, in the order of their table
   */
  Roster(RunFolder run, List<String> links) {
    this.run = run;
    this.links = links;
    Problem problem = run.problem();
    problem.areas().forEach(area -> areas.put(new Key(Kinds.AREAS, area), area));
    problem.hydro().forEach(plant -> place(Kinds.HYDRO, plant.name(), plant.area()));
    problem.stage(0).thermal().forEach(plant -> place(Kinds.THERMAL, plant.name(), plant.area()));
    List<String> groups = run.model().groups();
    for (int i = groups.size() - 1; i >= 0; i--) {
      place(Kinds.GROUPS, groups.get(i), problem.hydro().get(i).area());
    }
    for (ResolvedElement element : run.model().elements()) {
      if (!Kinds.CARRIED.contains(element.kind()) && element.row("area") >= 0) {
        place(element.kind(), element.name(), element.row("area"));
      } else if (element.kind().equals(Kinds.WATERWAYS) && element.row("from") >= 0) {
        place(element.kind(), element.name(), problem.hydro().get(element.row("from")).area());
      }
    }
  }

  private void place(String kind, String name, int area) {
    areas.put(new Key(kind, name), run.problem().areas().get(area));
  }

  /** The groups of one sort to which a term's element belongs. */
  List<String> groupsOf(Term term, Grouping sort) {
    Key key = new Key(kind(term.source()), term.element());
    return switch (sort) {
      case USUAL, TOTAL -> List.of("");
      case ELEMENT -> List.of(term.element());
      case KIND -> key.kind().isEmpty() ? List.of() : List.of(key.kind());
      case AREA -> Stream.ofNullable(areas.get(key)).toList();
      case TAG -> tags().getOrDefault(key, List.of());
    };
  }

  /** The table of the elements that have a quantity; empty for the whole system. */
  static String kind(Quantity quantity) {
    String word = quantity.id().split("_")[0];
    return switch (quantity.id()) {
      case "net_import", "marginal_cost" -> Kinds.AREAS;
      case "net_purchase" -> Kinds.MARKETS;
      case "water_value", "in_transit" -> Kinds.HYDRO;
      case "shadow_price", "largest_miss" -> Kinds.CONSTRAINTS;
      case "stored_energy", "inflow_energy", "spilled_energy", "energy_value" -> Kinds.GROUPS;
      case "spilled_power" -> "";
      default ->
          switch (word) {
            case "hydro", "storage", "inflow", "turbined", "spilled", "outflow", "evaporation" ->
                Kinds.HYDRO;
            case "thermal", "commitment" -> Kinds.THERMAL;
            case "area", "demand", "deficit" -> Kinds.AREAS;
            case "link", "exchange" -> Kinds.LINKS;
            case "renewable", "curtailment" -> Kinds.RENEWABLES;
            case "waterway", "pump" -> Kinds.WATERWAYS;
            case "battery" -> Kinds.BATTERIES;
            case "market" -> Kinds.MARKETS;
            case "line" -> Kinds.LINES;
            case "stock" -> Kinds.STOCKS;
            case "constraint" -> Kinds.CONSTRAINTS;
            case "group" -> Kinds.GROUPS;
            default -> "";
          };
    };
  }

  /** Tags change no result, so they are not in the resolved input but in the study's copy. */
  private Map<Key, List<String>> tags() {
    Map<Key, List<String>> known = tags;
    if (known == null) {
      known =
          run.studyCopy()
              .map(copy -> read(ModelFiles.loadStudy(copy).getSystem()))
              .orElse(Map.of());
      tags = known;
    }
    return known;
  }

  private Map<Key, List<String>> read(PowerSystem system) {
    Map<Key, List<String>> all = new HashMap<>();
    for (ElementTable table : ElementTable.ALL) {
      List<Element> elements = table.elements(system);
      for (int row = 0; row < elements.size(); row++) {
        Element element = elements.get(row);
        name(table, element, row)
            .ifPresent(name -> all.put(new Key(table.name(), name), Tags.of(element)));
      }
    }
    return all;
  }

  private Optional<String> name(ElementTable table, Element element, int row) {
    if (table.name().equals(Kinds.LINKS)) {
      return links.stream().skip(row).findFirst();
    }
    return element instanceof Named named ? Optional.ofNullable(named.getName()) : Optional.empty();
  }
}
