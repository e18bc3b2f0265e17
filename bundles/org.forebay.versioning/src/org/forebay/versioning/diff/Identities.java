package org.forebay.versioning.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Ids;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Element;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/**
 * Gives an element the same id in two versions. Tables store no ids, so there a renamed plant has a
 * new one; and two variants may each give one id to different new plants.
 */
public final class Identities {
  /** The share of its fields that an element must keep to count as renamed. */
  private static final double LEAST_LIKENESS = 0.75;

  private Identities() {}

  /** The system of a study, or the system itself; null for any other element. */
  public static @Nullable PowerSystem system(@Nullable EObject root) {
    return (root instanceof Study study ? study.getSystem() : root) instanceof PowerSystem system
        ? system
        : null;
  }

  static Set<String> ids(@Nullable EObject root) {
    Set<String> ids = new HashSet<>();
    if (system(root) instanceof PowerSystem system) {
      system.eContents().forEach(element -> ids.add(Elements.id(element)));
    }
    return ids;
  }

  /** Gives the ids of {@code before} to the elements of {@code after} that only look new. */
  public static void followRenames(EObject before, EObject after) {
    if (!(system(before) instanceof PowerSystem old && system(after) instanceof PowerSystem now)) {
      return;
    }
    // Areas come first, so that the plants' references to them are equal by then.
    for (EReference list : old.eClass().getEAllContainments()) {
      List<Element> gone = lacking(old, list, ids(now));
      for (Element fresh : lacking(now, list, ids(old))) {
        Part part = Part.of(fresh);
        gone.stream()
            .filter(other -> likeness(Part.of(other), part) >= LEAST_LIKENESS)
            .max(Comparator.comparingDouble(other -> likeness(Part.of(other), part)))
            .ifPresent(
                same -> {
                  fresh.setId(same.getId());
                  gone.remove(same);
                });
      }
    }
  }

  /** What both variants added is one element if it has one name, and two if not. */
  public static void matchAdditions(@Nullable EObject base, EObject mine, EObject theirs) {
    if (!(system(mine) instanceof PowerSystem one && system(theirs) instanceof PowerSystem other)) {
      return;
    }
    Set<String> known = ids(base);
    Set<String> taken = ids(one);
    Set<String> all = ids(other);
    all.addAll(taken);
    all.addAll(known);
    for (EReference list : one.eClass().getEAllContainments()) {
      List<Element> added = lacking(one, list, known);
      for (Element fresh : lacking(other, list, known)) {
        Optional<Element> twin =
            added.stream().filter(e -> Elements.name(e).equals(Elements.name(fresh))).findFirst();
        if (twin.isPresent()) {
          fresh.setId(twin.get().getId());
          added.remove(twin.get());
        } else if (taken.contains(fresh.getId())) {
          String id = Ids.suggest(fresh);
          for (int n = 2; !all.add(id); n++) {
            id = Ids.suggest(fresh) + "-" + n;
          }
          fresh.setId(id);
        }
      }
    }
  }

  private static List<Element> lacking(PowerSystem system, EReference list, Set<String> ids) {
    return ((List<?>) system.eGet(list))
        .stream()
            .map(Element.class::cast)
            .filter(element -> !ids.contains(element.getId()))
            .collect(Collectors.toCollection(ArrayList::new));
  }

  private static double likeness(Part one, Part other) {
    if (Elements.name(one.source()).equals(Elements.name(other.source()))) {
      return 2;
    }
    return one.type().getEAllStructuralFeatures().stream()
        .filter(feature -> !feature.getEContainingClass().isSuperTypeOf(CorePackage.Literals.NAMED))
        .filter(feature -> one.source().eIsSet(feature) || other.source().eIsSet(feature))
        .mapToDouble(feature -> Objects.equals(one.value(feature), other.value(feature)) ? 1 : 0)
        .average()
        .orElse(1);
  }
}
