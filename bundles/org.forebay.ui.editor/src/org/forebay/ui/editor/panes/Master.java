package org.forebay.ui.editor.panes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.sheets.ElementSheet;
import org.forebay.ui.editor.sheets.Property;
import org.forebay.ui.editor.sheets.Slot;
import org.forebay.ui.editor.sheets.SystemSheet;

/** A table of elements, with a form for the selected one beside it and more about it below. */
public final class Master implements Pane {

  private final EditContext context;
  private final SashForm across;
  private final SashForm down;
  private final SheetPane table;
  private final Tabs below;
  private final Pane details;
  private final Button showDetails;
  private final Split split;
  private Optional<EObject> shown = Optional.empty();
  private boolean wide;

  /**
   * @param fields the form of an element
   * @param tabs what stands below the table
   */
  public Master(
      Composite parent,
      EditContext context,
      Supplier<ElementSheet> sheet,
      Function<EObject, List<FormField>> fields,
      Function<Master, List<Tabs.Tab>> tabs) {
    this.context = context;
    across = new SashForm(parent, SWT.HORIZONTAL);
    down = new SashForm(across, SWT.VERTICAL);
    table = new SheetPane(down, context, () -> views(sheet));
    below = new Tabs(down, tabs.apply(this));
    details = Form.page(across, context, false, () -> selected().map(fields).orElse(List.of()));
    across.setWeights(66, 34);
    across.setMaximizedControl(down);
    showDetails = new Button(table.bar(), SWT.CHECK);
    showDetails.setText("Details");
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(showDetails);
    showDetails.addListener(SWT.Selection, event -> arrange());
    split = new Split(down, table, below.control(), this::rearranged);
    across.addListener(SWT.Resize, event -> fitDetails());
    table.grid().onMove(this::follow);
  }

  /** A table of one of the system's lists. */
  public static Master of(
      Composite parent,
      EditContext context,
      EReference list,
      Function<Master, List<Tabs.Tab>> tabs) {
    List<Property> properties = Property.allOf(list.getEReferenceType());
    return new Master(
        parent,
        context,
        () -> new SystemSheet(context.system(), list).alsoTaking(conditions(context, list)),
        element -> FormField.of(Features.label(element.eClass()), Slot.of(element), properties),
        tabs);
  }

  /** The hydro table of a folder or workbook also holds how each plant starts and ends. */
  private static List<Property> conditions(EditContext context, EReference list) {
    return context
        .asStudy()
        .filter(study -> list == PlantsPackage.Literals.POWER_SYSTEM__HYDRO_PLANTS)
        .stream()
        .flatMap(
            study ->
                Property.allOf(StudiesPackage.Literals.PLANT_CONDITION).stream()
                    .map(
                        property ->
                            property.withCell(
                                plant ->
                                    property
                                        .cell()
                                        .apply(
                                            Slot.of(study)
                                                .row(
                                                    StudiesPackage.Literals.STUDY__PLANTS,
                                                    (HydroPlant) plant.about())))))
        .toList();
  }

  private static List<SheetPane.View> views(Supplier<ElementSheet> sheet) {
    var usual = new SheetPane.View("Usual columns", true, () -> sheet.get().brief());
    return sheet.get().hasAdvancedColumns()
        ? List.of(usual, new SheetPane.View("All columns", true, sheet::get))
        : List.of(usual);
  }

  public Optional<EObject> selected() {
    return table.grid().selection().subject();
  }

  public <T extends EObject> Optional<T> selected(Class<T> type) {
    return selected().filter(type::isInstance).map(type::cast);
  }

  public void select(EObject element) {
    context.commitTyping();
    table.selectRowOf(element);
  }

  @Override
  public Control control() {
    return across;
  }

  @Override
  public void refresh() {
    table.refresh();
    split.arrange();
    refreshSelected();
  }

  @Override
  public boolean reveal(Place place) {
    if (below.owns(place)) {
      split.open();
      table.selectRowOf(place.element());
      return below.reveal(place);
    }
    return table.reveal(place) || table.selectRowOf(place.element());
  }

  private void follow() {
    if (!selected().equals(shown)) {
      refreshSelected();
      selected(HydroPlant.class).map(Elements::name).ifPresent(Focus::selectPlant);
    }
  }

  private void refreshSelected() {
    shown = selected();
    if (!split.isFolded()) {
      below.refresh();
    }
    if (showDetails.getSelection()) {
      details.refresh();
    }
  }

  private void rearranged() {
    Widgets.later(
        () -> {
          if (!across.isDisposed()) {
            fitDetails();
            table.grid().showCursor();
            refreshSelected();
          }
        });
  }

  /** Where room is short the form starts hidden; the table can show all of its fields too. */
  private void fitDetails() {
    if (wide != (across.getSize().x >= Group.WIDE && split.leavesRoom())) {
      wide = !wide;
      showDetails.setSelection(wide);
      arrange();
    }
  }

  private void arrange() {
    across.setMaximizedControl(showDetails.getSelection() ? null : down);
    if (showDetails.getSelection()) {
      // In an event of its own, so that the table is on screen first.
      Widgets.later(
          () -> {
            if (!across.isDisposed()) {
              details.refresh();
            }
          });
    }
  }
}
