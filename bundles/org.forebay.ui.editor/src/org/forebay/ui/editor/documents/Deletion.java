package org.forebay.ui.editor.documents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Numbers;
import org.forebay.model.core.Named;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/** Removes elements of a system, and mends whatever refers to them in the open files. */
public final class Deletion {
  private static final int MOST_NAMED = 6;

  private final Set<EObject> doomed;
  private final List<Place> references = new ArrayList<>();

  public Deletion(Collection<? extends EObject> elements) {
    doomed = new LinkedHashSet<>(elements);
    Collection<EObject> targets = List.copyOf(doomed);
    while (!targets.isEmpty()) {
      List<Place> found = referencesTo(targets);
      references.addAll(found);
      targets =
          found.stream()
              .filter(Deletion::cannotStandAlone)
              .map(Place::element)
              .filter(doomed::add)
              .toList();
    }
  }

  /** What else changes, a line for each kind of reference. */
  public List<String> consequences() {
    Map<String, Set<String>> lines = new LinkedHashMap<>();
    for (Place place : references) {
      EObject source = place.element();
      if (source instanceof OfPlant) {
        lines
            .computeIfAbsent("Removed from " + fileName(source), line -> new LinkedHashSet<>())
            .add(partOfStudy(source));
      } else {
        String effect =
            cannotStandAlone(place)
                ? "Also deleted"
                : source instanceof HydroPlant
                        && place.feature() == PlantsPackage.Literals.HYDRO_PLANT__DOWNSTREAM
                    ? "Its water will go to "
                        + nextDownstream((HydroPlant) source).map(Elements::name).orElse("no plant")
                    : "Left without an area";
        lines.computeIfAbsent(effect, line -> new LinkedHashSet<>()).add(Elements.describe(source));
      }
    }
    return lines.entrySet().stream()
        .map(line -> line.getKey() + ": " + listed(line.getValue()))
        .toList();
  }

  public void apply() {
    for (Place place : references) {
      if (place.feature() == PlantsPackage.Literals.HYDRO_PLANT__DOWNSTREAM
          && place.element() instanceof HydroPlant plant) {
        Optional<HydroPlant> next = nextDownstream(plant);
        plant.setDownstream(next.isPresent() ? next.get() : null);
      } else if (!cannotStandAlone(place)) {
        place.element().eUnset(place.feature());
      }
    }
    doomed.forEach(Deletion::remove);
  }

  /** A study's data about plants that its system does not have. */
  public static List<OfPlant> strays(Study study) {
    List<OfPlant> strays = new ArrayList<>();
    for (TreeIterator<EObject> parts = study.eAllContents(); parts.hasNext(); ) {
      EObject part = parts.next();
      if (part instanceof PowerSystem) {
        parts.prune();
      } else if (part instanceof OfPlant data
          && (data.getPlant() == null || data.getPlant().eContainer() != study.getSystem())) {
        strays.add(data);
      }
    }
    return strays;
  }

  /** Removes one element. A row of a correlation matrix takes its column with it. */
  public static void remove(EObject element) {
    if (element.eContainer() instanceof Correlation matrix) {
      int column = matrix.getRows().indexOf(element);
      for (PlantValues row : matrix.getRows()) {
        Numbers values = row.getValues();
        row.setValues(
            Numbers.of(
                IntStream.range(0, values.size())
                    .filter(k -> k != column)
                    .mapToDouble(values::get)
                    .toArray()));
      }
    }
    EcoreUtil.remove(element);
  }

  /** A few names and how many more there are. */
  public static String listed(Collection<String> names) {
    String first = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    return names.size() > MOST_NAMED
        ? first + " and " + (names.size() - MOST_NAMED) + " more"
        : first;
  }

  private List<Place> referencesTo(Collection<EObject> targets) {
    ResourceSet files = targets.iterator().next().eResource().getResourceSet();
    var usages = EcoreUtil.UsageCrossReferencer.findAll(new HashSet<>(targets), files);
    return targets.stream()
        .flatMap(target -> usages.getOrDefault(target, List.of()).stream())
        .filter(setting -> !doomed.contains(setting.getEObject()))
        .map(setting -> new Place(setting.getEObject(), setting.getEStructuralFeature()))
        .toList();
  }

  private static boolean cannotStandAlone(Place reference) {
    return !(reference.element() instanceof Named);
  }

  private Optional<HydroPlant> nextDownstream(HydroPlant plant) {
    HydroPlant next = plant.getDownstream();
    // Counting the steps ends a loop in the cascade.
    for (int steps = 0; next != null && steps <= doomed.size(); steps++) {
      if (!doomed.contains(next)) {
        return Optional.of(next);
      }
      next = next.getDownstream();
    }
    return Optional.empty();
  }

  private static String partOfStudy(EObject data) {
    return data.eContainer() instanceof Study
        ? Features.label(data.eContainingFeature())
        : partOfStudy(data.eContainer());
  }

  private static String fileName(EObject element) {
    return ModelFiles.file(element) instanceof Path file ? file.getFileName().toString() : "";
  }
}
