package org.forebay.ui.editor.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.ElementTable;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Schedules;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.ProductionPlane;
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
import org.forebay.ui.editor.panes.Tabs;
import org.forebay.ui.editor.panes.Tabs.Tab;
import org.forebay.ui.editor.sheets.FactorSheet;
import org.forebay.ui.editor.sheets.Matrix;
import org.forebay.ui.editor.sheets.Property;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.editor.sheets.Slot;
import org.forebay.ui.editor.sheets.SystemSheet;
import org.forebay.ui.editor.sheets.UsedSheet;

/** The pages of a system, in its own editor or in a study's. */
public record SystemPages(EditContext context) {
  public List<Tab> tabs() {
    List<Tab> tabs =
        new ArrayList<>(
            List.of(
                group(
                    "Hydro",
                    Literals.POWER_SYSTEM__HYDRO_PLANTS,
                    Literals.POWER_SYSTEM__PLANES,
                    Literals.POWER_SYSTEM__WATERWAYS),
                list(Literals.POWER_SYSTEM__THERMAL_PLANTS),
                list(Literals.POWER_SYSTEM__RENEWABLES),
                list(Literals.POWER_SYSTEM__BATTERIES),
                list(Literals.POWER_SYSTEM__MARKETS),
                new Tab("Demand", this::demand, Literals.AREA__DEMAND),
                list(Literals.POWER_SYSTEM__DEFICIT_TIERS),
                group(
                    "Network",
                    Literals.POWER_SYSTEM__AREAS,
                    Literals.POWER_SYSTEM__LINKS,
                    Literals.POWER_SYSTEM__LINES),
                group("Stocks", Literals.POWER_SYSTEM__STOCKS, Literals.POWER_SYSTEM__DRAWS),
                group(
                    "Constraints",
                    Literals.POWER_SYSTEM__CONSTRAINTS,
                    Literals.POWER_SYSTEM__TERMS)));
    // Every other list gets its page from the metamodel.
    for (EReference list : Literals.POWER_SYSTEM.getEAllContainments()) {
      if (tabs.stream().noneMatch(tab -> List.of(tab.owns()).contains(list))) {
        tabs.add(list(list));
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

  /** Related lists, on pages within one page. */
  private Tab group(String title, EReference... lists) {
    return new Tab(
        title, parent -> new Tabs(parent, Stream.of(lists).map(this::list).toList()), lists);
  }

  /** A list's page, which is called after its table if it has one. */
  private Tab list(EReference list) {
    String table =
        list == Literals.POWER_SYSTEM__HYDRO_PLANTS
            ? "plants"
            : new ElementTable(list).name().replace('_', ' ');
    String title =
        table.isEmpty()
            ? Features.label(list)
            : table.substring(0, 1).toUpperCase(Locale.ROOT) + table.substring(1);
    return new Tab(
        title,
        parent ->
            list == Literals.POWER_SYSTEM__AREAS
                ? SheetPane.of(parent, context, () -> new SystemSheet(context.system(), list))
                : master(parent, list),
        list);
  }

  private Pane master(Composite parent, EReference list) {
    Function<Composite, Pane> table =
        within -> Master.of(within, context, list, master -> below(list, master));
    return list == Literals.POWER_SYSTEM__PLANES
        ? Group.headed(parent, within -> new PlanesLink(within, context), table)
        : table.apply(parent);
  }

  private List<Tab> below(EReference list, Master master) {
    return switch (list.getFeatureID()) {
      case PlantsPackage.POWER_SYSTEM__HYDRO_PLANTS -> hydro(master);
      case PlantsPackage.POWER_SYSTEM__THERMAL_PLANTS -> thermal(master);
      case PlantsPackage.POWER_SYSTEM__LOAD_BLOCKS -> List.of(blockFactors(master));
      case PlantsPackage.POWER_SYSTEM__PLANES ->
          List.of(
              new Tab(
                  "Production",
                  parent ->
                      PlotPane.of(parent, master, ProductionPlane.class, PlantPreviews::planes)));
      case PlantsPackage.POWER_SYSTEM__WATERWAYS ->
          List.of(cascades(master), schedules(master), asUsed(master));
      default -> List.of(schedules(master), asUsed(master));
    };
  }

  private Tab cascades(Master master) {
    return new Tab("Cascades", parent -> new CascadeDiagram(parent, context, master));
  }

  private List<Tab> hydro(Master master) {
    return List.of(
        cascades(master),
        new Tab(
            "Production",
            parent -> PlotPane.of(parent, master, HydroPlant.class, PlantPreviews::production)),
        new Tab(
            "Forebay level",
            parent -> PlotPane.of(parent, master, HydroPlant.class, PlantPreviews::forebay)),
        new Tab(
            "Tailrace level",
            parent -> PlotPane.of(parent, master, HydroPlant.class, PlantPreviews::tailrace)),
        schedules(master),
        asUsed(master));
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
        schedules(master),
        asUsed(master));
  }

  private Tab asUsed(Master master) {
    return new Tab(
        "As used",
        parent ->
            SheetPane.of(
                parent, context, () -> UsedSheet.of(context, master.selected(Scheduled.class))));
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
        .sorted(
            Comparator.comparing(
                    (String field) ->
                        Schedules.field(element, field)
                            .filter(known -> Property.of(known.feature()).isAdvanced())
                            .isPresent())
                .thenComparingInt(List.copyOf(Field.allOf(element.eClass()).keySet())::indexOf))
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
                      (matrix, list) ->
                          block.isPresent() ? new FactorSheet(matrix, list, block.get()) : matrix);
                }),
        Literals.LOAD_BLOCK__SHARE,
        Literals.LOAD_BLOCK__DEMAND_FACTORS,
        Literals.LOAD_BLOCK__CAPACITY_FACTORS,
        Literals.LOAD_BLOCK__FACTORS);
  }

  private static Sheet.Column column(String label, EReference described) {
    return new Sheet.Column(label, Features.unit(described), Features.documentation(described));
  }
}
