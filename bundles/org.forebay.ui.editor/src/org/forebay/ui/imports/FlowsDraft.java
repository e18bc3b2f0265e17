package org.forebay.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.forebay.files.BadInputException;
import org.forebay.fitting.FitCheck;
import org.forebay.fitting.FitOptions;
import org.forebay.fitting.InflowFit;
import org.forebay.fitting.Note;
import org.forebay.fitting.Years;
import org.forebay.io.flows.FlowImport;
import org.forebay.io.flows.FlowTable;
import org.forebay.io.flows.NegativeRule;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;

/** A study with its new history and inflow model, or as much of that as could be made. */
final class FlowsDraft implements PreviewWizard.Draft {
  /**
   * What the fields ask for.
   *
   * @param table the flow file; without one, the study's own history is taken
   * @param model nothing to keep the study's
   */
  record Request(
      Optional<FlowTable> table,
      FlowImport.Options options,
      Optional<FitOptions> model,
      Years years) {}

  private final Request request;
  private final WizardFaults faults;
  private final Optional<Path> unsaved;
  private final Study study;
  private final List<Note> notes = new ArrayList<>();
  private final Optional<Map<String, List<List<?>>>> flows;
  private final Optional<FitCheck> check;

  /**
   * @param study a copy, which is changed
   * @param faults those found so far; with any, nothing is fitted
   * @param unsaved the study's file, if the copy has edits that it lacks
   */
  FlowsDraft(Study study, Request request, WizardFaults faults, Optional<Path> unsaved) {
    this.study = study;
    this.request = request;
    this.faults = faults;
    this.unsaved = unsaved;
    flows = request.table.map(FlowPreview::tables);
    request.table.ifPresent(table -> notes.add(Note.read("layout", table.layout())));
    boolean made = faults.isEmpty() && faults.attempt(() -> apply(study, notes)).isPresent();
    if (!made) {
      request.table.ifPresent(table -> notes.addAll(table.notes()));
      fillRunOfRiver(study);
    }
    List<Finding> findings =
        Validation.validate(study).stream().filter(f -> made || !isReplaced(f)).toList();
    faults.attempt(() -> Validation.requireNoErrors(findings));
    check =
        faults.isEmpty()
            ? faults.attempt(() -> FitPanel.check(study, request.years))
            : Optional.empty();
  }

  private Study apply(Study target, List<Note> report) {
    fillRunOfRiver(target);
    FlowImport.Options options = request.options;
    if (request.table.isPresent()
        || !options.incremental()
        || options.negatives() != NegativeRule.KEEP) {
      FlowImport imported =
          request
              .table
              .map(table -> FlowImport.of(target, table, options))
              .orElseGet(() -> FlowImport.ofHistory(target, options));
      target.setHistory(imported.history().element());
      report.addAll(imported.notes());
    }
    if (request.model.isPresent()) {
      InflowFit fitted = InflowFit.of(target, request.model.get());
      target.setInflows(fitted.model());
      report.addAll(fitted.notes());
    }
    return target;
  }

  /** A plant whose two limits are equal can start with only one storage. */
  private static void fillRunOfRiver(Study study) {
    for (HydroPlant plant : study.getSystem().getHydroPlants()) {
      if (plant.getMinStorage() == plant.getMaxStorage()
          && Studies.find(study.getPlants(), plant) == null) {
        Studies.ensureCondition(study, plant).setInitialStorage(plant.getMaxStorage());
      }
    }
  }

  /** Whether a finding is about the history or the model, which the import is there to replace. */
  private boolean isReplaced(Finding finding) {
    Object part = finding.feature();
    for (EObject at = finding.element(); at != null && at != study; at = at.eContainer()) {
      part = at.eContainingFeature();
    }
    return part == Literals.STUDY__HISTORY || part == Literals.STUDY__INFLOWS;
  }

  @Override
  public Optional<BadInputException> obstacle() {
    return faults.asOne();
  }

  @Override
  public void show(Preview preview) {
    check.ifPresent(fit -> new FitPanel(preview.tab("Fit")).show(fit));
    flows.ifPresent(tables -> preview.tables("Flows", tables));
    if (!notes.isEmpty()) {
      preview.text("Report", Note.report(notes));
    }
  }

  /** A copy of an editor's study has its own system, so the saved file is taken in its place. */
  @Override
  public void write(Path target) {
    ModelFiles.save(
        unsaved.map(file -> apply(ModelFiles.loadStudy(file), new ArrayList<>())).orElse(study),
        target);
  }
}
