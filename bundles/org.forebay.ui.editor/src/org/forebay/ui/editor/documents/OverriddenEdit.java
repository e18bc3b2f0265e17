package org.forebay.ui.editor.documents;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Elements;
import org.forebay.model.Schedules;
import org.forebay.ui.editor.documents.Replacements.Replacement;
import org.forebay.ui.editor.documents.Replacements.Subject;

/**
 * The values that the last edit changed although others replace them, and ways to make it count.
 */
public final class OverriddenEdit {
  private static final MathContext DIGITS = new MathContext(12);

  private final EditContext context;
  private final List<Change> changes = new ArrayList<>();

  private record Change(Subject subject, double before, Replacement replacement) {
    double ratio() {
      return Schedules.base(subject.element(), subject.field()) / before;
    }
  }

  public OverriddenEdit(EditContext context) {
    this.context = context;
    Map<Place, Double> edited = context.lastEdit();
    Set<EObject> touched = edited.keySet().stream().map(Place::element).collect(Collectors.toSet());
    edited.forEach(
        (place, before) ->
            Subject.of(place)
                .filter(
                    subject ->
                        subject.element().eContainer() == context.system()
                            && subject.schedule().filter(touched::contains).isEmpty())
                .ifPresent(
                    subject ->
                        context
                            .replacements()
                            .at(place)
                            .ifPresent(found -> changes.add(new Change(subject, before, found)))));
    changes.sort(Comparator.comparing(change -> Elements.name(change.subject().element())));
  }

  /** Empty if all of the edit counts. */
  public Optional<String> text() {
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    Subject first = changes.getFirst().subject();
    return Optional.of(
        changes.size() == 1
            ? Elements.name(first.element())
                + ", "
                + Schedules.label(first.element(), first.field())
                + ". "
                + changes.getFirst().replacement().explanation()
            : changes.size()
                + " of the values just changed are overridden in some or all stages: "
                + Deletion.listed(
                    changes.stream()
                        .map(change -> Elements.name(change.subject().element()))
                        .distinct()
                        .toList())
                + ".");
  }

  /** By the label of its button. */
  public Map<String, Runnable> choices() {
    Map<String, Runnable> choices = new LinkedHashMap<>();
    List<Change> scheduled =
        changes.stream().filter(change -> change.replacement().source().isPresent()).toList();
    if (scheduled.isEmpty()) {
      return choices;
    }
    choices.put(
        "Use in Every Stage",
        () ->
            context.edit(
                "Remove Schedule",
                () ->
                    scheduled.forEach(
                        change -> change.subject().schedule().ifPresent(EcoreUtil::remove))));
    if (scheduled.stream()
        .allMatch(change -> Double.isFinite(change.ratio()) && change.ratio() > 0)) {
      choices.put(
          "Scale the Schedule",
          () ->
              context.edit(
                  "Scale Schedule",
                  () ->
                      scheduled.forEach(
                          change ->
                              change
                                  .subject()
                                  .changeSchedule(
                                      value ->
                                          new BigDecimal(value)
                                              .multiply(new BigDecimal(change.ratio()), DIGITS)
                                              .doubleValue()))));
    }
    choices.put(
        "Show It", () -> scheduled.getFirst().replacement().source().ifPresent(context::show));
    return choices;
  }
}
