package org.forebay.ui.editor.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.ElementTable;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Schedules;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.panes.Form;
import org.forebay.ui.editor.panes.FormField;
import org.forebay.ui.editor.panes.Group;
import org.forebay.ui.editor.panes.Master;
import org.forebay.ui.editor.panes.Pane;
import org.forebay.ui.editor.panes.PlotPane;
import org.forebay.ui.editor.panes.SheetPane;
import org.forebay.ui.editor.panes.Tabs.Tab;
import org.forebay.ui.editor.sheets.Matrix;
import org.forebay.ui.editor.sheets.Property;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.editor.sheets.Slot;
import org.forebay.ui.editor.sheets.SystemSheet;

/** The pages of a system, in its own editor or in a study's. */
public record SystemPages(EditContext context) {
  /** The lists whose pages come first. Every other list gets its page from the metamodel. */
  private static final Set<EReference> PLACED =
      Set.of(
          Literals.POWER_SYSTEM__HYDRO_PLANTS,
          Literals.POWER_SYSTEM__THERMAL_PLANTS,
          Literals.POWER_SYSTEM__AREAS);

  public List<Tab> tabs() {
    List<Tab> tabs = new ArrayList<>();
    tabs.add(list(Literals.POWER_SYSTEM__HYDRO_PLANTS, this::hydro));
    tabs.add(list(Literals.POWER_SYSTEM__THERMAL_PLANTS, this::thermal));
    tabs.add(new Tab("Demand", this::demand, Literals.AREA__DEMAND));
    tabs.add(
        new Tab(
            "Areas",
            parent ->
                SheetPane.of(
                    parent,
                    context,
                    () -> new SystemSheet(context.system(), Literals.POWER_SYSTEM__AREAS)),
            Literals.POWER_SYSTEM__AREAS));
    for (EReference list : Literals.POWER_SYSTEM.getEAllContainments()) {
      if (!PLACED.contains(list)) {
        tabs.add(list(list, master -> below(list, master)));
      }
    }
    tabs.add(
        new Tab(
            "Notes",
            parent ->
                Form.page(
                    parent,
                    context,
                    true,
                    () ->
                        FormField.of(
                            "", Slot.of(context.system()), Property.allOf(Literals.POWER_SYSTEM))),
            Literals.POWER_SYSTEM__NAME,
            Literals.POWER_SYSTEM__DESCRIPTION));
    return tabs;
  }

  /** A list's page, which is called after its table if it has one. */
  private Tab list(EReference list, Function<Master, List<Tab>> below) {
    String table = new ElementTable(list).name().replace('_', ' ');
    String title =
        table.isEmpty()
            ? Features.label(list)
            : table.substring(0, 1).toUpperCase(Locale.ROOT) + table.substring(1);
    return new Tab(title, parent -> Master.of(parent, context, list, below), list);
  }

  private List<Tab> below(EReference list, Master master) {
    if (list == Literals.POWER_SYSTEM__LOAD_BLOCKS) {
      return List.of(blockFactors(master));
    }
    return Literals.SCHEDULED.isSuperTypeOf(list.getEReferenceType())
        ? List.of(schedules(master))
        : List.of();
  }

  private List<Tab> hydro(Master master) {
    return List.of(
        new Tab("Cascades", parent -> new CascadeDiagram(parent, context, master)),
        new Tab(
            "Production",
            parent -> PlotPane.of(parent, master, HydroPlant.class, PlantPreviews::production)),
        new Tab(
            "Forebay level",
            parent -> PlotPane.of(parent, master, HydroPlant.class, PlantPreviews::forebay)),
        new Tab(
            "Tailrace level",
            parent -> PlotPane.of(parent, master, HydroPlant.class, PlantPreviews::tailrace)),
        schedules(master));
  }

  private List<Tab> thermal(Master master) {
    return List.of(
        new Tab(
            "Cost curve",
            parent ->
                PlotPane.of(
                    parent,
                    master,
                    ThermalPlant.class,
                    plant -> PlantPreviews.cost(plant, context))),
        schedules(master));
  }

  private Tab schedules(Master master) {
    return new Tab(
        "Schedules",
        parent ->
            new SheetPane(
                parent,
                context,
                () -> {
                  Optional<Scheduled> element = master.selected(Scheduled.class);
                  return SheetPane.profileViews(
                      context,
                      element.stream().flatMap(found -> found.getSchedules().stream()).toList(),
                      (matrix, list) -> {
                        element.ifPresent(found -> addSchedules(matrix, list, found));
                        return matrix;
                      });
                }),
        Literals.SCHEDULED__SCHEDULES);
  }

  private static void addSchedules(Matrix matrix, EAttribute list, Scheduled element) {
    // A schedule without effect gets a column too, so that it can be cleared.
    Stream.concat(
            element.getSchedules().stream().map(Schedule::getField),
            Schedules.fields(element).stream())
        .distinct()
        .sorted(Comparator.comparingInt(Schedules.FIELDS::indexOf))
        .forEach(
            field -> {
              String unit =
                  Schedules.field(element, field)
                      .map(known -> Features.unit(element, known.feature()))
                      .orElse("");
              String help =
                  "Replaces the value of "
                      + Elements.name(element)
                      + " in that period; leave it empty to keep the value.";
              matrix.add(
                  new Sheet.Column(Schedules.label(element, field), unit, help),
                  () ->
                      Slot.of(element)
                          .row(Literals.SCHEDULED__SCHEDULES, Literals.SCHEDULE__FIELD, field),
                  list);
            });
  }

  private Pane demand(Composite parent) {
    Supplier<List<SheetPane.View>> views =
        () -> {
          List<Area> areas = context.system().getAreas();
          return SheetPane.profileViews(
              context,
              areas.stream().map(Area::getDemand).filter(Objects::nonNull).toList(),
              (matrix, list) -> {
                areas.forEach(
                    area ->
                        matrix.add(
                            column(Elements.name(area), Literals.AREA__DEMAND),
                            () -> Slot.of(area).part(Literals.AREA__DEMAND),
                            list));
                return matrix;
              });
        };
    return Group.charted(
        parent,
        context,
        views,
        (beside, table) ->
            new PlotPane(beside, () -> PlantPreviews.demand(context.system(), context.asStudy())));
  }

  private Tab blockFactors(Master master) {
    return new Tab(
        "Share and factors",
        parent ->
            new SheetPane(
                parent,
                context,
                () -> {
                  Optional<LoadBlock> block = master.selected(LoadBlock.class);
                  return SheetPane.profileViews(
                      context,
                      block.stream().flatMap(found -> found.eContents().stream()).toList(),
                      (matrix, list) -> {
                        block.ifPresent(found -> addFactors(matrix, list, Slot.of(found)));
                        return matrix;
                      });
                }),
        Literals.LOAD_BLOCK__SHARE,
        Literals.LOAD_BLOCK__DEMAND_FACTORS,
        Literals.LOAD_BLOCK__CAPACITY_FACTORS);
  }

  private void addFactors(Matrix matrix, EAttribute list, Slot block) {
    matrix.add(
        column(Features.label(Literals.LOAD_BLOCK__SHARE), Literals.LOAD_BLOCK__SHARE),
        () -> block.part(Literals.LOAD_BLOCK__SHARE),
        list);
    context
        .system()
        .getAreas()
        .forEach(
            area ->
                matrix.add(
                    column("Demand " + Elements.name(area), Literals.LOAD_BLOCK__DEMAND_FACTORS),
                    () ->
                        block.row(
                            Literals.LOAD_BLOCK__DEMAND_FACTORS,
                            Literals.DEMAND_FACTOR__AREA,
                            area),
                    list));
    context
        .system()
        .getLinks()
        .forEach(
            link ->
                matrix.add(
                    column(
                        "Capacity " + Elements.name(link), Literals.LOAD_BLOCK__CAPACITY_FACTORS),
                    () ->
                        block.row(
                            Literals.LOAD_BLOCK__CAPACITY_FACTORS,
                            Literals.CAPACITY_FACTOR__LINK,
                            link),
                    list));
  }

  private static Sheet.Column column(String label, EReference described) {
    return new Sheet.Column(label, Features.unit(described), Features.documentation(described));
  }
}
