package org.forebay.io.tables;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.ElementTable;
import org.forebay.model.Elements;
import org.forebay.model.Ids;
import org.forebay.model.Schedules;
import org.forebay.model.core.CoreFactory;
import org.forebay.model.core.Element;
import org.forebay.model.core.Profile;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.CapacityFactor;
import org.forebay.model.plants.DemandFactor;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.Study;

/** Reads what varies in time in a system: load blocks and schedules. */
final class ScheduleReader {
  private static final PlantsFactory PLANTS = PlantsFactory.eINSTANCE;

  private final Book book;
  private final YearMonth start;
  private final PowerSystem system;

  ScheduleReader(Book book, Study study) {
    this.book = book;
    this.start = YearMonth.from(study.getStart());
    this.system = study.getSystem();
  }

  /** The elements that can have schedules, by the title of their table. */
  static Map<String, List<? extends Scheduled>> owners(PowerSystem system) {
    Map<String, List<? extends Scheduled>> owners = new LinkedHashMap<>();
    for (ElementTable table : ElementTable.ALL) {
      if (PlantsPackage.Literals.SCHEDULED.isSuperTypeOf(table.type())) {
        owners.put(
            table.name(), table.elements(system).stream().map(Scheduled.class::cast).toList());
      }
    }
    return owners;
  }

  void read() {
    readBlocks();
    Ids.assign(system);
    readFactors();
    readSchedule();
  }

  private void readBlocks() {
    Map<String, LoadBlock> blocks = new HashMap<>();
    for (TableRow row : book.rows(Schema.BLOCKS)) {
      LoadBlock block =
          blocks.computeIfAbsent(
              row.read("name", Cell::text).toLowerCase(Locale.ROOT),
              key -> {
                LoadBlock added = PLANTS.createLoadBlock();
                added.setName(row.text("name"));
                added.setShare(CoreFactory.eINSTANCE.createProfile());
                row.table().origin().mark(added, null);
                system.getLoadBlocks().add(added);
                return added;
              });
      SystemReader.readId(row, block);
      Period.of(row, start).put(block.getShare(), row.number("share"), row);
    }
  }

  private void readFactors() {
    var blocks = new Directory<LoadBlock>("a block of the blocks table", system.getLoadBlocks());
    var links = new Directory<Link>("a link, written FROM -> TO", system.getLinks());
    Directory<Area> areas = SystemReader.areas(system);
    Map<List<Element>, Profile> factors = new HashMap<>();
    for (TableRow row : book.rows(Schema.BLOCK_FACTORS)) {
      if (row.has("area") == row.has("link")) {
        throw row.fault("needs either an area or a link");
      }
      LoadBlock block = row.find("block", blocks);
      Element subject = row.has("area") ? row.find("area", areas) : row.find("link", links);
      Profile factor =
          factors.computeIfAbsent(List.of(block, subject), k -> factor(block, subject));
      row.table().origin().mark(factor, null);
      Period.of(row, start).put(factor, row.number("factor"), row);
    }
  }

  private static Profile factor(LoadBlock block, Element subject) {
    if (subject instanceof Area area) {
      DemandFactor factor = PLANTS.createDemandFactor();
      factor.setArea(area);
      block.getDemandFactors().add(factor);
      return factor;
    }
    CapacityFactor factor = PLANTS.createCapacityFactor();
    factor.setLink((Link) subject);
    block.getCapacityFactors().add(factor);
    return factor;
  }

  private void readSchedule() {
    Map<String, Directory<Scheduled>> directories = new LinkedHashMap<>();
    owners(system)
        .forEach((title, list) -> directories.put(title, new Directory<>("in " + title, list)));
    for (TableRow row : book.rows(Schema.SCHEDULE)) {
      String field = row.read("field", cell -> CellValues.choice(cell.text(), Schedules.FIELDS));
      Schedule schedule = Schedules.ensure(owner(row, field, directories), field);
      row.table().origin().mark(schedule, null);
      Period.of(row, start).put(schedule, row.number("value"), row);
    }
  }

  /** Without a table column, the first element of that name that has the field. */
  private Scheduled owner(
      TableRow row, String field, Map<String, Directory<Scheduled>> directories) {
    String name = row.read("name", Cell::text);
    String table =
        row.has("table")
            ? row.read("table", c -> CellValues.choice(c.text(), directories.keySet()))
            : "";
    List<Scheduled> named = new ArrayList<>();
    directories.forEach(
        (title, directory) -> {
          if (title.equals(table) || table.isEmpty() && !directory.matches(name).isEmpty()) {
            named.add(row.find("name", directory));
          }
        });
    if (named.isEmpty()) {
      List<String> names =
          owners(system).values().stream().flatMap(List::stream).map(Elements::name).toList();
      throw row.fault(
          "name", Words.quote(name) + " is not a plant or a link" + Words.hint(name, names));
    }
    return named.stream()
        .filter(element -> Schedules.fields(element).contains(field))
        .findFirst()
        .orElseThrow(
            () ->
                row.fault(
                    "field",
                    "%s has no %s, only %s"
                        .formatted(name, field, Schedules.fields(named.getFirst()))));
  }
}
