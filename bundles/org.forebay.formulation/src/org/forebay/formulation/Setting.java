package org.forebay.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Reach;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.RandomEntry;
import org.forebay.solver.stages.StateVariable;

/** What all stages of a study share: its data, names, penalties, sizes and states. */
final class Setting {
  /** With its storages {@link Reach#within within reach}. */
  final Problem problem;

  final Additions added;
  final RiverGraph graph;
  final WaterReach water;
  final PowerReach power;
  final ViolationPrices prices;
  final Penalties penalties;
  final Sizes sizes;
  final boolean convex;
  final Groups groups;
  final List<String> areas;
  final List<String> plants;
  final List<String> thermal;
  final List<String> links;
  final List<StateVariable> states = new ArrayList<>();
  final List<RandomEntry> randomEntries = new ArrayList<>();
  final TerminalCost terminal;
  private final List<CostFunction> finalCosts = new ArrayList<>();
  private final Map<Name, Integer> stateIndex = new HashMap<>();
  private final Map<Name, Double> remembered = new ConcurrentHashMap<>();

  Setting(Problem given, List<ResolvedElement> elements, Inflows process) {
    added = new Additions(given, elements, process);
    graph = new RiverGraph(added);
    Envelope envelope = new Envelope(added, graph);
    Problem rivers = envelope.ofRivers();
    water = new WaterReach(added, graph, rivers);
    power = new PowerReach(added, water);
    Problem whole = envelope.whole(rivers, power);
    prices = new ViolationPrices(added, graph, Penalties.of(envelope.priced(whole), this::offers));
    penalties = prices.penalties();
    sizes = new Sizes(Reach.within(whole, water.ceilings), penalties, this::offers);
    problem = Reach.within(given, water.ceilings);
    convex = !problem.headDependent();
    Stage first = problem.stage(0);
    areas = distinct(problem.areas());
    plants = distinct(problem.hydro().stream().map(HydroPlant::name).toList());
    thermal = distinct(first.thermal().stream().map(ThermalPlant::name).toList());
    links = distinct(IntStream.range(0, first.links().size()).mapToObj(this::linkName).toList());
    for (int i = 0; i < plants.size(); i++) {
      sizes.convertFlows(i, Envelope.flowUnit(added, i));
      randomEntries.add(
          new RandomEntry(new Name(Quantities.INFLOW, plants.get(i)), sizes.flowWorth[i]));
    }
    Map<Integer, RandomEntry> drawn = new TreeMap<>();
    elements.forEach(
        element ->
            element
                .drawn()
                .forEach(
                    (field, entry) ->
                        drawn.put(
                            entry,
                            new RandomEntry(
                                new Name(field, element.kind() + " " + element.name()), 0))));
    randomEntries.addAll(drawn.values());
    Formulation.ALL.forEach(kind -> kind.addStates(this));
    groups = new Groups(this, process);
    groups.declare();
    TerminalCost own =
        new TerminalCost(
            finalCosts,
            problem.terminal().planes().stream()
                .map(
                    plane ->
                        new TerminalCost.Plane(
                            plane.intercept(),
                            Values.from(
                                states.size(), k -> k < plants.size() ? plane.slopes().get(k) : 0)))
                .toList());
    terminal = groups.isAggregated(added.stages() - 1) ? new GroupTerminal(this).of(own) : own;
  }

  private String linkName(int row) {
    Link link = problem.stage(0).links().get(row);
    String own = added.at(Kinds.LINKS, row).text("own_name");
    return own.isEmpty() ? areas.get(link.from()) + " > " + areas.get(link.to()) : own;
  }

  private Values offers(int step) {
    return Values.of(
        Formulation.ALL.stream().flatMapToDouble(kind -> kind.offers(added, step)).toArray());
  }

  /** Declares a state, with the cost of its value after the last stage. */
  void addState(StateVariable state, CostFunction finalCost) {
    stateIndex.put(state.name(), states.size());
    states.add(state);
    finalCosts.add(finalCost);
  }

  int stateIndex(Name state) {
    return Objects.requireNonNull(stateIndex.get(state));
  }

  StateVariable state(Name state) {
    return states.get(stateIndex(state));
  }

  /** A number that is the same in all stages, worked out once. */
  double once(Name what, DoubleSupplier work) {
    Double known = remembered.get(what);
    if (known == null) {
      known = work.getAsDouble();
      remembered.put(what, known);
    }
    return known;
  }

  boolean isJunction(int plant) {
    return problem.stages().stream()
        .map(stage -> stage.hydro().get(plant))
        .allMatch(limits -> limits.maxStorage() == 0 && limits.maxTurbined() == 0);
  }

  String storageUnit(int plant) {
    return added.isGwh(plant) ? "GWh" : Quantities.storageUnit(problem.hydro().get(plant));
  }

  String flowUnit(int plant) {
    return Quantities.flowUnit(problem.hydro().get(plant));
  }

  /** The names, with a number after each repeat, as parallel links need. */
  static List<String> distinct(List<String> names) {
    Set<String> taken = new LinkedHashSet<>();
    for (String name : names) {
      String free = name;
      for (int repeat = 2; !taken.add(free); repeat++) {
        free = name + " (" + repeat + ")";
      }
    }
    return List.copyOf(taken);
  }
}
