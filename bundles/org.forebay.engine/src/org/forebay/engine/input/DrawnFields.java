package org.forebay.engine.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.When;
import org.forebay.model.core.Element;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.Weighted;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/** The fields that some outcome of a study replaces. Each is a random entry, after the inflows. */
final class DrawnFields {
  static final String DEMAND = "demand";

  /** One field of one element. */
  record Key(Element element, String field) {
    /** Its value in a stage where nothing is drawn for it. */
    double own(When when) {
      return element instanceof Area area
          ? Periods.at(area.getDemand(), when, 0)
          : Schedules.at((Scheduled) element, field, when);
    }
  }

  /** In the system's order, so that the form of a file changes no hash. */
  final List<Key> keys;

  private final Map<EObject, Map<String, Integer>> entries = new HashMap<>();

  DrawnFields(Study study) {
    Set<Key> found = new HashSet<>();
    Stream.of(study.getInflows(), study.getChance())
        .filter(Objects::nonNull)
        .forEach(part -> collect(part, found));
    List<EObject> order = List.copyOf(study.getSystem().eContents());
    keys =
        found.stream()
            .sorted(
                Comparator.comparingInt((Key key) -> order.indexOf(key.element()))
                    .thenComparing(Key::field))
            .toList();
    int entry = study.getSystem().getHydroPlants().size();
    for (Key key : keys) {
      entries.computeIfAbsent(key.element(), unused -> new HashMap<>()).put(key.field(), entry++);
    }
  }

  private static void collect(EObject part, Set<Key> found) {
    if (part instanceof Weighted set) {
      set.getDrawn().forEach(row -> found.add(new Key(row.getElement(), row.getField())));
    } else {
      part.eContents().forEach(child -> collect(child, found));
    }
  }

  /** By field, the index of its random entry. */
  Map<String, Integer> of(EObject element) {
    return entries.getOrDefault(element, Map.of());
  }

  /** By key, its values in a set's outcomes; empty if the set leaves it alone. */
  List<Numbers> rows(Weighted set) {
    Map<Key, Numbers> given = new HashMap<>();
    for (DrawnValues row : set.getDrawn()) {
      given.put(new Key(row.getElement(), row.getField()), row.getValues());
    }
    return keys.stream().map(key -> given.getOrDefault(key, Numbers.EMPTY)).toList();
  }

  /**
   * The outcomes of a set, whose entries are those of some rows and NaN where a row has none. Typed
   * probabilities are rounded: they are scaled to sum to {@code share}. Zeros are dropped.
   */
  static List<Outcome> outcomes(Weighted set, List<Numbers> rows, double share, int regime) {
    Numbers given = set.getProbabilities();
    int count =
        given.isEmpty() ? rows.stream().mapToInt(Numbers::size).reduce(1, Math::max) : given.size();
    double total = given.isEmpty() ? count : given.stream().sum();
    List<Outcome> outcomes = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int outcome = k;
      double probability = share * (given.isEmpty() ? 1 : given.get(k)) / total;
      if (probability > 0) {
        outcomes.add(
            new Outcome(
                probability, Values.from(rows.size(), i -> rows.get(i).get(outcome)), regime));
      }
    }
    return outcomes;
  }
}
