package org.forebay.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Reach;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.RandomEntry;
import org.forebay.solver.stages.StateVariable;

/** What all stages of a study share: its data, names, penalties, sizes and states. */
final class Setting {
  /** With its storages {@link Reach#tightened tightened}. */
  final Problem problem;

  final List<ResolvedElement> elements;
  final Penalties penalties;
  final Sizes sizes;
  final boolean convex;
  final List<String> areas;
  final List<String> plants;
  final List<StateVariable> states = new ArrayList<>();
  final List<RandomEntry> randomEntries = new ArrayList<>();
  private final Map<Name, Integer> stateIndex = new HashMap<>();
  private final Map<Name, Integer> randomIndex = new HashMap<>();

  Setting(Problem given, List<ResolvedElement> elements) {
    this.elements = elements;
    problem = Reach.tightened(given);
    convex = !problem.headDependent();
    areas = distinct(problem.areas());
    plants = distinct(problem.hydro().stream().map(HydroPlant::name).toList());
    penalties = Penalties.of(given, this::offers);
    sizes = new Sizes(problem, penalties, this::offers);
    for (int i = 0; i < plants.size(); i++) {
      HydroPlant plant = problem.hydro().get(i);
      Name storage = new Name(Quantities.STORAGE, plants.get(i));
      Name inflow = new Name(Quantities.INFLOW, plants.get(i));
      stateIndex.put(storage, i);
      randomIndex.put(inflow, i);
      states.add(
          new StateVariable(
              storage,
              Quantities.storageUnit(plant),
              plant.initialStorage(),
              problem.storageFloor(i),
              problem.storageCeiling(i),
              sizes.worth[i]));
      randomEntries.add(new RandomEntry(inflow, sizes.flowWorth[i]));
    }
  }

  private Values offers(int step) {
    Additions stage = new Additions(elements, step);
    return Values.of(
        Formulation.ALL.stream().flatMapToDouble(kind -> kind.offers(stage)).toArray());
  }

  int stateIndex(Name state) {
    return Objects.requireNonNull(stateIndex.get(state));
  }

  int randomIndex(Name entry) {
    return Objects.requireNonNull(randomIndex.get(entry));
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
