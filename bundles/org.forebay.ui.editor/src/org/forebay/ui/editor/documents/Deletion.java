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
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.GridLine;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Waterway;
import org.forebay.model.studies.Study;

/** Removes elements of a system, and mends whatever refers to them in the open files. */
public final class Deletion {
  private static final int MOST_NAMED = 6;

  private final Set<EObject> doomed;
  private final List<Place> references = new ArrayList<>();
  private final List<InflowMerge> merges = new ArrayList<>();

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
    for (Place place : references) {
      if (place.element() instanceof OfPlant data
          && EcoreUtil.getRootContainer(data) instanceof Study study) {
        survivor(data.getPlant())
            .map(below -> new InflowMerge(study, data.getPlant(), below))
            .filter(merge -> !merges.contains(merge))
            .ifPresent(merges::add);
      }
    }
  }

  /** Where the plants' own inflows go, a line for each; none if no plant that stays is below. */
  public List<String> inflows() {
    List<String> lines = new ArrayList<>();
    merges.stream()
        .map(InflowMerge::below)
        .distinct()
        .forEach(
            below ->
                lines.add(
                    "The own inflow of "
                        + listed(
                            merges.stream()
                                .filter(merge -> merge.below() == below)
                                .map(merge -> Elements.name(merge.gone()))
                                .distinct()
                                .toList())
                        + " is added to that of "
                        + Elements.name(below)
                        + ", so that the river keeps its water"));
    List<String> fitted =
        merges.stream()
            .map(InflowMerge::study)
            .filter(InflowMerge::isApproximate)
            .map(Deletion::fileName)
            .distinct()
            .toList();
    if (!fitted.isEmpty()) {
      lines.add(
          "A fitted model holds that sum only nearly, with the right mean, so fit it again if you can: "
              + listed(fitted));
    }
    return lines;
  }

  /** What else changes, a line for each kind of reference. */
  public List<String> consequences() {
    Map<String, Set<String>> lines = new LinkedHashMap<>();
    for (Place place : references) {
      EObject source = place.element();
      if (source instanceof OfPlant || source instanceof DrawnValues) {
        lines
            .computeIfAbsent("Removed from " + fileName(source), line -> new LinkedHashSet<>())
            .add(partOfStudy(source));
      } else if (cannotStandAlone(place) || !doomed.contains(source)) {
        lines
            .computeIfAbsent(effect(place), line -> new LinkedHashSet<>())
            .add(Elements.describe(source));
      }
    }
    return lines.entrySet().stream()
        .map(line -> line.getKey() + ": " + listed(line.getValue()))
        .toList();
  }

  private String effect(Place place) {
    if (cannotStandAlone(place)) {
      return "Also deleted";
    }
    if (place.feature() == PlantsPackage.Literals.HYDRO_PLANT__DOWNSTREAM) {
      return "Its water will go to " + successor(place).map(Elements::name).orElse("no plant");
    }
    if (place.feature() == PlantsPackage.Literals.HYDRO_PLANT__SPILL_TO) {
      return "Its spill will go "
          + successor(place)
              .map(next -> "to " + Elements.name(next))
              .orElse("with its turbined water");
    }
    return place.element() instanceof Waterway
        ? "Will be in the area of its plant"
        : "Left without an area";
  }

  /** Deletes, and gives each plant's own inflow to the plant below it. */
  public void apply() {
    merges.forEach(InflowMerge::apply);
    applyWithInflows();
  }

  /** Deletes, and takes the plants' own inflows out of the river. */
  public void applyWithInflows() {
    for (Place place : references) {
      if (place.element() instanceof HydroPlant plant
          && place.feature().getEType() == PlantsPackage.Literals.HYDRO_PLANT) {
        Optional<HydroPlant> next = successor(place);
        plant.eSet(place.feature(), next.isPresent() ? next.get() : null);
      } else if (!cannotStandAlone(place)) {
        place.element().eUnset(place.feature());
      }
    }
    doomed.forEach(Deletion::remove);
  }

  /** A study's data about elements that its system does not have. */
  public static List<EObject> strays(Study study) {
    List<EObject> strays = new ArrayList<>();
    for (TreeIterator<EObject> parts = study.eAllContents(); parts.hasNext(); ) {
      EObject part = parts.next();
      if (part instanceof PowerSystem) {
        parts.prune();
      } else if (part instanceof OfPlant data
          && (data.getPlant() == null || data.getPlant().eContainer() != study.getSystem())) {
        strays.add(data);
      } else if (part instanceof DrawnValues data
          && (data.getElement() == null || data.getElement().eContainer() != study.getSystem())) {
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
    EObject source = reference.element();
    // A waterway that lost its end would drain the system.
    return !(source instanceof Named)
        || source instanceof GridLine
        || source instanceof Waterway
            && reference.feature() != PlantsPackage.Literals.WATERWAY__AREA;
  }

  /** The first plant that stays, down the river from the one that a plant refers to. */
  private Optional<HydroPlant> successor(Place reference) {
    return survivor((HydroPlant) reference.element().eGet(reference.feature()))
        .filter(next -> next != reference.element());
  }

  private Optional<HydroPlant> survivor(HydroPlant from) {
    HydroPlant next = from;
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
