package org.forebay.ui.editor.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.engine.solvers.OptionDeclaration;
import org.forebay.engine.solvers.OptionDeclaration.Choice;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.model.Elements;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.panes.FormField;
import org.forebay.ui.editor.sheets.SheetCell;
import org.forebay.ui.editor.sheets.Slot;

/** A study's solver options, as the fields that the solver's extension declares. */
final class SolverOptions {
  private SolverOptions() {}

  static List<FormField> fields(Study study, SolverCatalog catalog) {
    Optional<SolverDescriptor> solver = chosen(study, catalog);
    List<FormField> fields = new ArrayList<>();
    solver.ifPresent(
        known ->
            known
                .options()
                .forEach(
                    option ->
                        fields.add(
                            new FormField(
                                "Options",
                                option.label(),
                                option.description(),
                                () -> declared(study, option)))));
    for (String key : given(study).keySet()) {
      if (solver.flatMap(known -> known.option(key)).isEmpty()) {
        Slot slot = slot(study, key);
        fields.add(
            new FormField(
                "Kept for other solvers",
                key,
                "This solver has no such option. Clear the value to drop it.",
                () ->
                    new SheetCell(
                        SheetCell.Kind.TEXT,
                        given(study).getOrDefault(key, ""),
                        "",
                        slot.place(Literals.SOLVER_OPTION__VALUE),
                        text -> store(slot, text))));
      }
    }
    return fields;
  }

  static Map<String, String> given(Study study) {
    Map<String, String> options = new TreeMap<>();
    study
        .getSolverOptions()
        .forEach(
            option ->
                options.put(
                    Elements.name(option), Objects.requireNonNullElse(option.getValue(), "")));
    return options;
  }

  static String solverId(Study study) {
    return Objects.requireNonNullElse(study.getSolver(), "");
  }

  static List<Finding> findings(Study study, SolverCatalog catalog) {
    Optional<SolverDescriptor> solver = chosen(study, catalog);
    if (solver.isEmpty() && !solverId(study).isEmpty()) {
      return List.of(
          new Finding(
              Finding.Severity.WARNING,
              study,
              Literals.STUDY__SOLVER,
              solverId(study) + " is not installed; its options are kept"));
    }
    return study.getSolverOptions().stream()
        .flatMap(
            option ->
                solver
                    .flatMap(known -> known.option(Elements.name(option)))
                    .flatMap(
                        declared ->
                            declared.fault(Objects.requireNonNullElse(option.getValue(), "")))
                    .map(
                        cause ->
                            new Finding(
                                Finding.Severity.ERROR,
                                option,
                                Literals.SOLVER_OPTION__VALUE,
                                cause))
                    .stream())
        .toList();
  }

  private static Optional<SolverDescriptor> chosen(Study study, SolverCatalog catalog) {
    return catalog.find(solverId(study));
  }

  private static SheetCell declared(Study study, OptionDeclaration option) {
    Slot slot = slot(study, option.name());
    String value = given(study).getOrDefault(option.name(), option.defaultValue());
    Place place = slot.place(Literals.SOLVER_OPTION__VALUE);
    // A default is not stored, so that a study does not pin what a later solver improves.
    Consumer<String> setter =
        text ->
            store(
                slot,
                text.isEmpty() || option.canonical(text).equals(option.defaultValue())
                    ? ""
                    : option.canonical(text));
    return switch (option.type()) {
      case FLAG ->
          SheetCell.flag(Boolean.parseBoolean(value), place, on -> setter.accept(on.toString()));
      case CHOICE ->
          SheetCell.choice(
              option.choices().stream()
                  .filter(choice -> choice.value().equals(value))
                  .map(Choice::label)
                  .findFirst()
                  .orElse(value),
              place,
              option::choices,
              Choice::label,
              choice -> setter.accept(choice.value()));
      case NUMBER, INTEGER ->
          new SheetCell(SheetCell.Kind.NUMBER, value, option.unit(), place, setter);
      case TEXT -> new SheetCell(SheetCell.Kind.TEXT, value, option.unit(), place, setter);
    };
  }

  private static Slot slot(Study study, String key) {
    return Slot.of(study).row(Literals.STUDY__SOLVER_OPTIONS, Literals.SOLVER_OPTION__KEY, key);
  }

  private static void store(Slot option, String text) {
    if (!text.isEmpty()) {
      option.ensure().eSet(Literals.SOLVER_OPTION__VALUE, text);
    } else if (option.existing() instanceof EObject stored) {
      EcoreUtil.remove(stored);
    }
  }
}
