package org.forebay.versioning.diff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Numbers;
import org.forebay.model.Seasons;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Profile;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.SolverOption;
import org.forebay.model.studies.Study;

/** The differences between two versions of a study, a system or a part of one. */
public final class ModelDiff {
  private final String file;
  private final Set<String> arrived;
  private final Set<String> gone;
  private final boolean systemElsewhere;
  private final List<Change> changes = new ArrayList<>();
  private final Set<String> mentioned = new HashSet<>();

  private ModelDiff(String file, EObject before, EObject after) {
    this.file = file;
    arrived = Identities.ids(after);
    gone = Identities.ids(before);
    Set<String> both = new HashSet<>(arrived);
    both.retainAll(gone);
    arrived.removeAll(both);
    gone.removeAll(both);
    systemElsewhere = after instanceof Study study && study.getOwnSystem() == null;
  }

  public static List<Change> between(String file, Part before, Part after) {
    var diff = new ModelDiff(file, before.source(), after.source());
    diff.compare(before, after);
    return diff.changes;
  }

  private void compare(@Nullable Part before, @Nullable Part after) {
    if (Objects.equals(before, after)) {
      return;
    }
    if (before != null && after != null) {
      if (before.type() == after.type()) {
        compareFields(before, after);
      } else {
        changes.add(
            Change.changed(
                file,
                Wording.place(after.source()),
                Wording.summary(before.source()),
                Wording.summary(after.source()),
                ""));
      }
    } else if (after != null) {
      compareWithNothing(after, true);
    } else if (before != null) {
      compareWithNothing(before, false);
    }
  }

  private void compareWithNothing(Part part, boolean added) {
    EObject element = part.source();
    if ((added ? arrived : gone).contains(part.about())) {
      // A plant's rows come and go with it: one line tells of them all.
      if (systemElsewhere && mentioned.add(part.about())) {
        var place = new ChangePlace(Wording.place(element).element(), "its data in this study");
        changes.add(added ? Change.added(file, place, "") : Change.removed(file, place, ""));
      }
    } else if (element instanceof Profile || element instanceof SolverOption) {
      for (EAttribute attribute : part.type().getEAllAttributes()) {
        if (Features.isKey(attribute)) {
          continue;
        }
        if (part.value(attribute) instanceof Numbers list) {
          compareCells(
              element, attribute, added ? Numbers.EMPTY : list, added ? list : Numbers.EMPTY);
        } else {
          String value = Wording.value(element, attribute);
          changes.add(
              Change.changed(
                  file,
                  Wording.place(element),
                  added ? "default" : value,
                  added ? value : "default",
                  ""));
        }
      }
    } else {
      ChangePlace place = Wording.place(element);
      String summary = Wording.summary(element);
      changes.add(
          added ? Change.added(file, place, summary) : Change.removed(file, place, summary));
    }
  }

  private void compareFields(Part before, Part after) {
    if (after.source() instanceof Correlation && !rows(before).equals(rows(after))) {
      changes.add(Change.other(file, Wording.place(after.source()).at("now for other plants")));
      return;
    }
    for (EStructuralFeature feature : after.type().getEAllStructuralFeatures()) {
      if (Objects.equals(before.value(feature), after.value(feature))) {
        continue;
      }
      if (feature.isMany()) {
        compareLists(before, after, feature);
      } else if (feature instanceof EReference reference && reference.isContainment()) {
        compare(before.part(feature), after.part(feature));
      } else {
        compareValues(before.source(), after.source(), feature);
      }
    }
  }

  private static List<String> rows(Part correlation) {
    return List.copyOf(correlation.list(HydrologyPackage.Literals.CORRELATION__ROWS).keySet());
  }

  private void compareLists(Part before, Part after, EStructuralFeature feature) {
    Map<String, Part> old = before.list(feature);
    Map<String, Part> now = after.list(feature);
    now.forEach((key, part) -> compare(old.get(key), part));
    old.values().stream()
        .filter(part -> !now.containsKey(part.key()))
        .forEach(part -> compare(part, null));
    if (after.source() instanceof PowerSystem && !sameOrder(old.keySet(), now.keySet())) {
      String list = Wording.lower(Features.label(feature));
      changes.add(Change.other(file, new ChangePlace("System", list + " put in another order")));
    }
  }

  /** Whether the keys that two lists share follow each other alike. */
  public static boolean sameOrder(Set<String> one, Set<String> other) {
    return one.stream()
        .filter(other::contains)
        .toList()
        .equals(other.stream().filter(one::contains).toList());
  }

  private void compareValues(EObject before, EObject after, EStructuralFeature feature) {
    if (feature == CorePackage.Literals.NAMED__NAME) {
      changes.add(
          Change.renamed(file, Wording.kind(after), Elements.name(before), Elements.name(after)));
    } else if (Wording.hasCells(after, feature)
        && before.eGet(feature) instanceof Numbers old
        && after.eGet(feature) instanceof Numbers now
        && isAligned(before, after)) {
      compareCells(after, feature, old, now);
    } else {
      changes.add(
          Change.changed(
              file,
              Wording.place(after, feature),
              Wording.value(before, feature),
              Wording.value(after, feature),
              Wording.unit(after, feature)));
    }
  }

  /** With another first year, or weeks for months, the same position is another period. */
  private static boolean isAligned(EObject before, EObject after) {
    return !(before.eContainer() instanceof FlowHistory old
            && after.eContainer() instanceof FlowHistory now
            && old.getFirstYear() != now.getFirstYear())
        && Seasons.of(before) == Seasons.of(after);
  }

  private void compareCells(EObject element, EStructuralFeature feature, Numbers old, Numbers now) {
    Function<ComparedCells, Change> change =
        cells ->
            Change.changed(file, cells.place(), cells.value(old), cells.value(now), cells.unit());
    for (ComparedCells group :
        new ComparedCells(element, feature, ComparedCells.differing(old, now)).groups()) {
      List<ComparedCells> singles = group.positions().size() == 1 ? List.of() : group.singles();
      changes.add(change.apply(group).with(singles.stream().map(change).toList()));
    }
  }
}
