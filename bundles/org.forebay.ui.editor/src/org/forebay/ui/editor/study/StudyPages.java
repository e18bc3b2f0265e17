package org.forebay.ui.editor.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.panes.Form;
import org.forebay.ui.editor.panes.FormField;
import org.forebay.ui.editor.panes.Group;
import org.forebay.ui.editor.panes.Pane;
import org.forebay.ui.editor.panes.SheetPane;
import org.forebay.ui.editor.panes.SheetPane.View;
import org.forebay.ui.editor.panes.Tabs;
import org.forebay.ui.editor.panes.Tabs.Tab;
import org.forebay.ui.editor.sheets.CalendarSheet;
import org.forebay.ui.editor.sheets.OutcomeSheet;
import org.forebay.ui.editor.sheets.Slot;
import org.forebay.ui.editor.sheets.TransitionSheet;
import org.forebay.ui.editor.system.SystemPages;

/** The pages of a study. */
public record StudyPages(EditContext context) {
  public List<Tab> tabs() {
    var reservoirs = new ReservoirPage(context);
    var flows = new FlowPages(context);
    return List.of(
        new Tab("Study", this::study),
        new Tab(
            "Calendar",
            parent -> SheetPane.of(parent, context, () -> CalendarSheet.of(context.study())),
            CalendarSheet.LISTS.toArray(EStructuralFeature[]::new)),
        new Tab(
            "System",
            this::system,
            Stream.concat(
                    PlantsPackage.Literals.POWER_SYSTEM.getEAllStructuralFeatures().stream(),
                    Stream.of(Literals.STUDY__OWN_SYSTEM, Literals.STUDY__SHARED_SYSTEM))
                .toArray(EStructuralFeature[]::new)),
        new Tab(
            "Reservoirs",
            reservoirs::create,
            Literals.STUDY__PLANTS,
            Literals.STUDY__TERMINAL_CUTS,
            Literals.STUDY__TERMINAL_RUN),
        new Tab("Inflows", flows::inflows, Literals.STUDY__INFLOWS),
        new Tab("Other outcomes", this::chance, Literals.STUDY__CHANCE),
        new Tab("History", flows::history, Literals.STUDY__HISTORY),
        new Tab(
            "Solver",
            parent -> SolverPage.create(parent, context),
            Literals.STUDY__SOLVER,
            Literals.STUDY__SOLVER_OPTIONS));
  }

  /** What is wrong with a study's solver and its options, which the model alone cannot tell. */
  public static List<Finding> solverFindings(Study study) {
    return SolverOptions.findings(study, SolverCatalog.installed());
  }

  private List<FormField> settings() {
    Map<String, List<EAttribute>> sections = new LinkedHashMap<>();
    sections.put("", List.of(Literals.STUDY__NAME, Literals.STUDY__DESCRIPTION));
    sections.put(
        "Horizon",
        List.of(
            Literals.STUDY__START,
            Literals.STUDY__STAGE_LENGTH,
            Literals.STUDY__STAGES,
            Literals.STUDY__STAGE_HOURS,
            Literals.STUDY__PERIODIC));
    sections.put(
        "Uncertainty and risk",
        List.of(
            Literals.STUDY__INFORMATION, Literals.STUDY__CVAR_WEIGHT, Literals.STUDY__CVAR_TAIL));
    sections.put(
        "Costs",
        List.of(
            Literals.STUDY__DISCOUNT_FACTOR,
            Literals.STUDY__DISCOUNT_RATE,
            Literals.STUDY__PRICE_BASIS,
            Literals.STUDY__CURRENCY,
            Literals.STUDY__VIOLATION_FACTOR));
    List<EAttribute> others = new ArrayList<>(Literals.STUDY.getEAllAttributes());
    sections.values().forEach(others::removeAll);
    others.remove(Literals.STUDY__SOLVER);
    others.removeAll(CalendarSheet.LISTS);
    sections.put("Other", others);
    List<FormField> fields = new ArrayList<>();
    sections.forEach(
        (title, features) ->
            fields.addAll(
                FormField.of(title, context.study(), features.toArray(EStructuralFeature[]::new))));
    fields.replaceAll(new StartField(context)::decorate);
    return fields;
  }

  private Pane study(Composite parent) {
    return Group.headed(
        parent,
        head -> new SystemSource(head, context, false),
        body -> Form.page(body, context, true, this::settings));
  }

  private Pane system(Composite parent) {
    return Group.headed(
        parent,
        head -> new SystemSource(head, context, true),
        body -> new Tabs(body, new SystemPages(context).tabs()));
  }

  private Pane chance(Composite parent) {
    return Group.headed(
        parent,
        head ->
            Form.strip(
                head, context, () -> FormField.of("", context.study(), Literals.STUDY__CHANCE)),
        body -> new SheetPane(body, context, this::chanceViews));
  }

  private List<View> chanceViews() {
    return List.of(
        new View(
            "Outcomes",
            true,
            () ->
                new OutcomeSheet(
                    Slot.of(context.study()).part(Literals.STUDY__CHANCE),
                    HydrologyPackage.Literals.CHANCE__SETS,
                    context.system())),
        new View(
            context.study().getInflows() instanceof MarkovInflows
                ? "Transitions: none, as the inflows' chain has them"
                : "Transitions",
            false,
            () -> new TransitionSheet(context.study())));
  }
}
