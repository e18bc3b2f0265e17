package org.forebay.ui.editor.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.panes.Form;
import org.forebay.ui.editor.panes.FormField;
import org.forebay.ui.editor.panes.Master;
import org.forebay.ui.editor.panes.Pane;
import org.forebay.ui.editor.panes.PlotPane;
import org.forebay.ui.editor.panes.SheetPane;
import org.forebay.ui.editor.panes.Tabs.Tab;
import org.forebay.ui.editor.sheets.Cells;
import org.forebay.ui.editor.sheets.ElementSheet;
import org.forebay.ui.editor.sheets.Matrix;
import org.forebay.ui.editor.sheets.Property;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.editor.sheets.SheetCell;
import org.forebay.ui.editor.sheets.Slot;
import org.forebay.ui.editor.system.PlantPreviews;
import org.forebay.ui.nodes.RunNode;

/** How each reservoir starts, and what its water is worth at the end. */
record ReservoirPage(EditContext context) {
  private static final String PERCENT = "% of useful";

  Pane create(Composite parent) {
    List<Property> properties = new ArrayList<>(Property.allOf(Literals.PLANT_CONDITION));
    properties.add(
        1,
        new Property(
            "Initial level",
            "The initial storage as a share of the useful storage, from the minimum to the maximum.",
            Literals.PLANT_CONDITION__INITIAL_STORAGE,
            ReservoirPage::level,
            slot -> true));
    List<Property> columns = new ArrayList<>(properties);
    columns.addFirst(
        Property.of(HydrologyPackage.Literals.OF_PLANT__PLANT)
            .withCell(slot -> SheetCell.fixed(Elements.name(slot.about()))));
    return new Master(
        parent,
        context,
        () -> new ElementSheet(context.system().getHydroPlants(), columns, this::condition),
        plant -> FormField.of("Start and end", condition(plant), properties),
        this::below);
  }

  private Slot condition(EObject plant) {
    return Slot.of(context.study()).row(Literals.STUDY__PLANTS, (HydroPlant) plant);
  }

  private static SheetCell level(Slot condition) {
    HydroPlant plant = (HydroPlant) condition.about();
    double useful = plant.getMaxStorage() - plant.getMinStorage();
    double storage =
        condition.get(Literals.PLANT_CONDITION__INITIAL_STORAGE) instanceof Double known
            ? known
            : Double.NaN;
    double percent =
        useful > 0 ? Math.rint(1e4 * (storage - plant.getMinStorage()) / useful) / 100 : Double.NaN;
    return Cells.number(
        percent,
        PERCENT,
        null,
        entered -> {
          if (!Double.isNaN(entered)) {
            double rounded =
                Math.rint(1e6 * (plant.getMinStorage() + useful * entered / 100)) / 1e6;
            ((PlantCondition) condition.ensure())
                .setInitialStorage(entered == 100 ? plant.getMaxStorage() : rounded);
          }
        });
  }

  private List<Tab> below(Master master) {
    return List.of(
        new Tab(
            "Terminal cost",
            parent ->
                PlotPane.of(
                    parent,
                    master,
                    HydroPlant.class,
                    plant ->
                        PlantPreviews.terminalCost(
                            plant,
                            condition(plant).existing() instanceof PlantCondition known
                                ? known.getTerminalCost()
                                : null))),
        new Tab(
            "From another run",
            parent -> Form.page(parent, context, true, this::terminalRun),
            Literals.STUDY__TERMINAL_RUN),
        new Tab(
            "Joint cuts",
            parent -> SheetPane.of(parent, context, this::cuts),
            Literals.STUDY__TERMINAL_CUTS));
  }

  private List<FormField> terminalRun() {
    Path study = context.document().path();
    Path project = Workspace.projectOf(study).orElse(study.getParent());
    Supplier<List<String>> runs =
        () ->
            Workspace.tree()
                .nodes()
                .filter(node -> node instanceof RunNode && node.path().startsWith(project))
                .map(run -> EditContext.relative(study, run.path()))
                .sorted()
                .toList();
    return FormField.of(
        "",
        Slot.of(context.study()),
        Property.withParts(Literals.STUDY__TERMINAL_RUN).stream()
            .map(
                property ->
                    property.feature() == Literals.TERMINAL_RUN__PATH
                        ? property.withCell(slot -> property.cell().apply(slot).suggesting(runs))
                        : property)
            .toList());
  }

  private Sheet cuts() {
    Supplier<Slot> cuts = () -> Slot.of(context.study()).part(Literals.STUDY__TERMINAL_CUTS);
    EAttribute intercepts = Literals.TERMINAL_CUTS__INTERCEPTS;
    return Matrix.open("Cut", 1, row -> Integer.toString(row + 1))
        .add(
            new Sheet.Column(
                "Intercept",
                Features.unit(intercepts),
                Features.documentation(Literals.TERMINAL_CUTS)),
            cuts,
            intercepts)
        .addPlants(
            context.system().getHydroPlants(),
            cuts,
            Literals.TERMINAL_CUTS__SLOPES,
            HydrologyPackage.Literals.PLANT_VALUES__VALUES);
  }
}
