package org.forebay.io.tables;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.forebay.io.tables.grid.Cell;
import org.forebay.model.ElementTable;
import org.forebay.model.Ids;
import org.forebay.model.Schedules;
import org.forebay.model.core.CoreFactory;
import org.forebay.model.core.Element;
import org.forebay.model.core.Profile;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.BlockFactor;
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

  private static final String CAPACITY = "capacity";

  private final Book book;
  private final PeriodReader dates;
  private final PowerSystem system;

  ScheduleReader(Book book, Study study) {
    this.book = book;
    this.dates = new PeriodReader(study);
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
    var subjects = new Subjects(system);
    readFactors(subjects);
    readSchedule(subjects);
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
      dates.put(block.getShare(), row.number("share"), row);
    }
  }

  private void readFactors(Subjects subjects) {
    var blocks = new Directory<LoadBlock>("a block of the blocks table", system.getLoadBlocks());
    var links = new Directory<Link>("a link, written FROM -> TO", system.getLinks());
    Directory<Area> areas = SystemReader.areas(system);
    Map<List<Object>, Profile> factors = new HashMap<>();
    for (TableRow row : book.rows(Schema.BLOCK_FACTORS)) {
      if (Stream.of("area", "link", "name").filter(row::has).count() != 1) {
        throw row.fault("needs either an area or a link, or else a name and a field");
      }
      LoadBlock block = row.find("block", blocks);
      Element subject =
          row.has("name")
              ? subjects.find(row, Subjects.having(row.read("field", Cell::text)))
              : row.has("area") ? row.find("area", areas) : row.find("link", links);
      String field =
          row.has("field")
              ? row.read("field", cell -> Subjects.field(subject, cell.text()))
              : row.has("area") ? Schedules.DEMAND : CAPACITY;
      Profile factor =
          factors.computeIfAbsent(
              List.of(block, subject, field),
              key -> {
                Profile added = factor(block, subject, field);
                row.mark(added);
                return added;
              });
      dates.put(factor, row.number("factor"), row);
    }
  }

  private static Profile factor(LoadBlock block, Element subject, String field) {
    if (subject instanceof Area area) {
      DemandFactor factor = PLANTS.createDemandFactor();
      factor.setArea(area);
      block.getDemandFactors().add(factor);
      return factor;
    }
    if (subject instanceof Link link && field.equals(CAPACITY)) {
      CapacityFactor factor = PLANTS.createCapacityFactor();
      factor.setLink(link);
      block.getCapacityFactors().add(factor);
      return factor;
    }
    BlockFactor factor = PLANTS.createBlockFactor();
    factor.setElement(subject);
    factor.setField(field);
    block.getFactors().add(factor);
    return factor;
  }

  private void readSchedule(Subjects subjects) {
    // A large schedule names each element and field in many rows.
    Map<List<String>, Schedule> known = new HashMap<>();
    for (TableRow row : book.rows(Schema.SCHEDULE)) {
      List<String> key = List.of(row.text("table"), row.text("name"), row.text("field"));
      dates.put(
          known.computeIfAbsent(key, any -> schedule(row, subjects)), row.number("value"), row);
    }
  }

  private static Schedule schedule(TableRow row, Subjects subjects) {
    String field = row.read("field", cell -> CellValues.choice(cell.text(), Schedules.FIELDS));
    Element element = subjects.find(row, named -> varying(named).contains(field));
    if (!(element instanceof Scheduled owner) || !varying(owner).contains(field)) {
      throw row.fault(
          "field",
          "%s has no %s, only %s"
              .formatted(
                  row.text("name"),
                  field,
                  element instanceof Area ? "a column in the demand table" : varying(element)));
    }
    Schedule schedule = Schedules.ensure(owner, field);
    row.table().origin().mark(schedule, null);
    return schedule;
  }

  static List<String> varying(Element element) {
    return element instanceof Scheduled owner ? Schedules.fields(owner) : List.of();
  }
}
