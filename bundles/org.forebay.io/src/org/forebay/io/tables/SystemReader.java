package org.forebay.io.tables;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.ElementTable;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.model.Ids;
import org.forebay.model.Studies;
import org.forebay.model.TermQuantities;
import org.forebay.model.core.CoreFactory;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.Study;

/** Reads the areas, and each table of elements as the metamodel describes it. */
final class SystemReader {
  private static final PlantsFactory PLANTS = PlantsFactory.eINSTANCE;

  private final Book book;
  private final Study study;
  private final PowerSystem system = PLANTS.createPowerSystem();
  private final Set<String> hydroNames = new HashSet<>();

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
    var terms = new ElementTable(Literals.POWER_SYSTEM__TERMS);
    List<ElementTable> others =
        ElementTable.ALL.stream().filter(table -> !table.equals(terms)).toList();
    for (ElementTable table : others) {
      book.rows(Schema.of(table)).forEach(row -> readElement(table, row, areas));
    }
    others.forEach(this::readReferences);
    if (book.fills(Schema.TERMS)) {
      readTerms(terms, areas);
    }
    if (!book.has(Schema.HYDRO)
        && !book.has(Schema.THERMAL)
        && system.getRenewables().isEmpty()
        && system.getMarkets().isEmpty()) {
      book.require(Schema.HYDRO);
    }
  }

  /** A term may name its element by an id, while its own id follows from that element. */
  private void readTerms(ElementTable table, Directory<Area> areas) {
    Ids.assign(system);
    var subjects = new Subjects(system);
    for (TableRow row : book.rows(Schema.TERMS)) {
      readElement(table, row, areas);
      ConstraintTerm term = system.getTerms().getLast();
      term.setElement(subjects.find(row, having(term.getQuantity())));
    }
    readReferences(table);
  }

  static Predicate<Element> having(TermQuantity quantity) {
    return element -> TermQuantities.of(element).contains(quantity);
  }

  private void readDemand(StudyTable table) {
    table.origin().mark(system, null);
    var dates = new PeriodReader(study);
    Map<TableRow, List<Period>> periods = new IdentityHashMap<>();
    List<TableRow> rows = table.rows();
    for (int column : table.others()) {
      Area area = PLANTS.createArea();
      area.setName(table.header().read(column, Cell::text));
      table.origin().mark(area, null);
      system.getAreas().add(area);
      for (TableRow row : rows) {
        List<Period> own = periods.computeIfAbsent(row, dates::of);
        if (!row.row().cell(column).isEmpty()) {
          if (area.getDemand() == null) {
            area.setDemand(CoreFactory.eINSTANCE.createProfile());
          }
          own.forEach(period -> period.put(area.getDemand(), row.number(column), row));
        }
      }
    }
    if (table.rows().isEmpty()) {
      throw table.grid().fault("has no rows under its header");
    }
  }

  private void readElement(ElementTable table, TableRow row, Directory<Area> areas) {
    Element element = (Element) EcoreUtil.create(table.type());
    if (element instanceof Named) {
      row.require("name");
    }
    readId(row, element);
    List<Field> own = fields(element, null);
    row.setAll(element, own);
    table.elements(system).add(element);
    for (Field field : own) {
      if (field.feature().getEType() == Literals.AREA) {
        if (field.isRequired() || row.has(field.column())) {
          element.eSet(field.feature(), area(row, field, areas));
        }
      } else if (field.isRequired()) {
        row.require(field.column());
      }
    }
    readParts(row, element);
    if (element instanceof HydroPlant plant) {
      readCondition(row, plant);
    }
  }

  /** The fields of one of an element's parts, or with null its own. */
  private static List<Field> fields(EObject element, @Nullable EReference part) {
    return Field.allOf(element.eClass()).values().stream().filter(f -> f.part() == part).toList();
  }

  /** Reads what every element may have: its id and its tags. */
  static void readId(TableRow row, Element element) {
    if (row.has("tags")) {
      element.setTags(row.text("tags"));
    }
    if (row.has("id")) {
      if (!Ids.isValid(row.text("id"))) {
        throw row.fault("id", "an id has only plain letters, digits, dots, dashes and underscores");
      }
      element.setId(row.text("id"));
    }
  }

  /** With one area there is no doubt, so its name may be left out. */
  private Area area(TableRow row, Field field, Directory<Area> areas) {
    if (field.isImplied() && !row.has(field.column())) {
      if (Words.fold(row.text("name")).matches("total|totais|totals|sum|soma")) {
        throw row.fault("name", "this looks like a row of totals; delete it, or give it an area");
      }
      if (system.getAreas().size() == 1) {
        return system.getAreas().getFirst();
      }
    }
    return row.find(field.column(), areas);
  }

  private void readCondition(TableRow row, HydroPlant plant) {
    PlantCondition condition = Studies.ensureCondition(study, plant);
    if (plant.getMinStorage() == plant.getMaxStorage()) {
      condition.setInitialStorage(plant.getMaxStorage());
    } else {
      row.require("initial_storage");
    }
    row.setAll(condition, fields(condition, null));
    readParts(row, condition);
    if (!hydroNames.add(plant.getName())) {
      throw row.fault("name", "another hydro plant is also called " + plant.getName());
    }
  }

  /** References to elements, which may stand in later rows or tables. */
  private void readReferences(ElementTable table) {
    List<TableRow> rows = book.rows(Schema.of(table));
    for (ElementTable target : ElementTable.ALL) {
      for (Field field : Field.allOf(table.type()).values()) {
        if (field.feature().getEType() == target.type()) {
          String kind = "a " + Features.label(target.type()).toLowerCase(Locale.ROOT);
          var directory = new Directory<Element>(kind, target.elements(system));
          for (int i = 0; i < rows.size(); i++) {
            refer(rows.get(i), table.elements(system).get(i), field, directory);
          }
        }
      }
    }
  }

  private static void refer(
      TableRow row, Element element, Field field, Directory<Element> targets) {
    String name = row.text(field.column());
    boolean none = Set.of("", "none").contains(Words.fold(name)) && targets.matches(name).isEmpty();
    if (field.isRequired() || !name.isEmpty() && !none) {
      element.eSet(field.feature(), row.find(field.column(), targets));
      row.mark(element, field.feature(), field.column());
    }
  }

  /** Gives an element each part, such as a head model or a cost function, that its row fills. */
  private static void readParts(TableRow row, EObject element) {
    for (EReference reference : element.eClass().getEAllContainments()) {
      List<Field> fields = fields(element, reference);
      List<Field> filled = fields.stream().filter(field -> row.has(field.column())).toList();
      if (filled.isEmpty()) {
        continue;
      }
      EObject part = form(row, filled);
      row.setAll(part, fields);
      // A part that has only one form is absent if its cells hold just the defaults.
      if (reference.getEReferenceType().isAbstract()
          || !EcoreUtil.equals(part, EcoreUtil.create(part.eClass()))) {
        fields.stream()
            .filter(
                field ->
                    field.isRequired() && field.feature().getEContainingClass().isInstance(part))
            .forEach(field -> row.require(field.column()));
        element.eSet(reference, part);
      }
    }
  }

  /** The form of part that the filled columns describe; zeros in another's columns are let be. */
  private static EObject form(TableRow row, List<Field> filled) {
    EObject part = EcoreUtil.create(filled.getLast().feature().getEContainingClass());
    for (Field field : filled) {
      if (!field.feature().getEContainingClass().isInstance(part)
          && row.number(field.column()) != 0) {
        throw row.fault(
            field.column(), "cannot be used together with " + filled.getLast().column());
      }
    }
    return part;
  }
}
