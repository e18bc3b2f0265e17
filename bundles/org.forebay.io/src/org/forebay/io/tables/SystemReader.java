package org.forebay.io.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Ids;
import org.forebay.model.Studies;
import org.forebay.model.core.CoreFactory;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.costs.TerminalCost;
import org.forebay.model.costs.ThermalCost;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.DeficitTier;
import org.forebay.model.plants.HeadProduction;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.Study;

/** Reads the areas, plants, links and deficit tiers. */
final class SystemReader {
  private static final PlantsFactory PLANTS = PlantsFactory.eINSTANCE;

  private final Book book;
  private final Study study;
  private final PowerSystem system = PLANTS.createPowerSystem();

  SystemReader(Book book, Study study) {
    this.book = book;
    this.study = study;
  }

  static Directory<Area> areas(PowerSystem system) {
    return new Directory<>("an area of the demand table", system.getAreas());
  }

  static Directory<HydroPlant> hydroPlants(PowerSystem system) {
    return new Directory<>("a hydro plant", system.getHydroPlants());
  }

  void read() {
    study.setOwnSystem(system);
    readDemand(book.require(Schema.DEMAND));
    Directory<Area> areas = areas(system);
    for (TableRow row : book.rows(Schema.AREAS)) {
      readId(row, row.find("name", areas));
    }
    book.rows(Schema.HYDRO).forEach(row -> readHydro(row, areas));
    readCascade(book.rows(Schema.HYDRO));
    book.rows(Schema.THERMAL).forEach(row -> readThermal(row, areas));
    for (TableRow row : book.rows(Schema.LINKS)) {
      Link link = add(row, PLANTS.createLink(), system.getLinks(), Columns.LINK);
      link.setFrom(row.find("from", areas));
      link.setTo(row.find("to", areas));
      row.require("capacity");
    }
    for (TableRow row : book.rows(Schema.DEFICIT)) {
      DeficitTier tier =
          add(row, PLANTS.createDeficitTier(), system.getDeficitTiers(), Columns.DEFICIT);
      tier.setArea(row.find("area", areas));
      row.require("depth", "cost");
    }
    if (!book.has(Schema.HYDRO) && !book.has(Schema.THERMAL)) {
      book.require(Schema.HYDRO);
    }
  }

  private void readDemand(Table table) {
    table.origin().mark(system, null);
    for (int column : table.others()) {
      Area area = PLANTS.createArea();
      area.setName(table.header().read(column, Cell::text));
      table.origin().mark(area, null);
      system.getAreas().add(area);
      for (TableRow row : table.rows()) {
        Period period = Period.of(row, study.getStart());
        if (!row.row().cell(column).isEmpty()) {
          if (area.getDemand() == null) {
            area.setDemand(CoreFactory.eINSTANCE.createProfile());
          }
          period.put(area.getDemand(), row.number(column), row);
        }
      }
    }
    if (table.rows().isEmpty()) {
      throw table.grid().fault("has no rows under its header");
    }
  }

  private static <T extends Element> T add(
      TableRow row, T element, List<T> list, Map<String, EAttribute> columns) {
    if (element instanceof Named named) {
      named.setName(row.read("name", Cell::text));
      row.mark(named, CorePackage.Literals.NAMED__NAME, "name");
    }
    readId(row, element);
    row.setAll(element, columns);
    list.add(element);
    return element;
  }

  static void readId(TableRow row, Element element) {
    if (row.has("id")) {
      if (!Ids.isValid(row.text("id"))) {
        throw row.fault("id", "an id has only plain letters, digits, dots, dashes and underscores");
      }
      element.setId(row.text("id"));
    }
  }

  /** With one area there is no doubt, so its name may be left out. */
  private Area area(TableRow row, Directory<Area> areas) {
    if (!row.has("area") && Words.fold(row.text("name")).matches("total|totais|totals|sum|soma")) {
      throw row.fault("name", "this looks like a row of totals; delete it, or give it an area");
    }
    boolean implied = !row.has("area") && system.getAreas().size() == 1;
    return implied ? system.getAreas().getFirst() : row.find("area", areas);
  }

  private void readHydro(TableRow row, Directory<Area> areas) {
    HydroPlant plant = add(row, PLANTS.createHydroPlant(), system.getHydroPlants(), Columns.HYDRO);
    plant.setArea(area(row, areas));
    row.require("max_storage");
    HeadProduction head = PLANTS.createHeadProduction();
    row.setAll(head, Columns.HEAD);
    if (!EcoreUtil.equals(head, PLANTS.createHeadProduction())) {
      row.require("specific_productivity", "forebay");
      plant.setHead(head);
    }
    PlantCondition condition = Studies.ensureCondition(study, plant);
    if (plant.getMinStorage() == plant.getMaxStorage()) {
      condition.setInitialStorage(plant.getMaxStorage());
    } else {
      row.require("initial_storage");
    }
    row.setAll(condition, Columns.CONDITION);
    cost(row, Columns.TERMINAL_COST).ifPresent(c -> condition.setTerminalCost((TerminalCost) c));
  }

  private void readCascade(List<TableRow> rows) {
    Directory<HydroPlant> plants = hydroPlants(system);
    Set<String> names = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      TableRow row = rows.get(i);
      if (!names.add(row.text("name"))) {
        throw row.fault("name", "another hydro plant is also called " + row.text("name"));
      }
      HydroPlant plant = system.getHydroPlants().get(i);
      String below = row.text("downstream");
      boolean none = Set.of("", "none").contains(Words.fold(below));
      if (!below.isEmpty() && !(none && plants.matches(below).isEmpty())) {
        plant.setDownstream(row.find("downstream", plants));
        row.mark(plant, Literals.HYDRO_PLANT__DOWNSTREAM, "downstream");
      }
    }
  }

  private void readThermal(TableRow row, Directory<Area> areas) {
    ThermalPlant plant =
        add(row, PLANTS.createThermalPlant(), system.getThermalPlants(), Columns.THERMAL);
    plant.setArea(area(row, areas));
    cost(row, Columns.THERMAL_COST).ifPresent(cost -> plant.setCost((ThermalCost) cost));
  }

  /** The cost function that the filled columns describe; zeros in another's columns are let be. */
  private static Optional<EObject> cost(TableRow row, Map<String, EAttribute> columns) {
    List<Map.Entry<String, EAttribute>> filled =
        columns.entrySet().stream().filter(column -> row.has(column.getKey())).toList();
    if (filled.isEmpty()) {
      return Optional.empty();
    }
    EObject cost = EcoreUtil.create(filled.getLast().getValue().getEContainingClass());
    for (Map.Entry<String, EAttribute> column : filled) {
      if (!column.getValue().getEContainingClass().isInstance(cost)
          && row.number(column.getKey()) != 0) {
        throw row.fault(
            column.getKey(), "cannot be used together with " + filled.getLast().getKey());
      }
    }
    row.setAll(cost, columns);
    return Optional.of(cost);
  }
}
