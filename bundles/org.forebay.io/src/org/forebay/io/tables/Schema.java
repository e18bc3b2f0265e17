package org.forebay.io.tables;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.ElementTable;
import org.forebay.model.Field;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.studies.StudiesPackage;

/**
 * A table and its fixed columns. Those of elements follow from the metamodel.
 *
 * @param title the name of its sheet, and of its file without ".csv"
 * @param textColumns those that say nothing about the decimal mark, even if they look like numbers
 * @param isOpen whether a column for each plant or area follows the fixed ones
 */
record Schema(String title, List<String> columns, Set<String> textColumns, boolean isOpen) {
  private static final Set<String> TEXT =
      Set.of("name", "id", "tags", "area", "from", "to", "block", "link", "stage", "week", "month");

  static final Schema STUDY = fixed("study", "key value");
  static final Schema AREAS = fixed("areas", "name tags id");
  static final Schema HYDRO = of(new ElementTable(Literals.POWER_SYSTEM__HYDRO_PLANTS));
  static final Schema THERMAL = of(new ElementTable(Literals.POWER_SYSTEM__THERMAL_PLANTS));
  static final Schema TERMS = of(new ElementTable(Literals.POWER_SYSTEM__TERMS));
  static final Schema CALENDAR = fixed("calendar", "stage days hours cvar_weight cvar_tail");
  static final Schema OUTCOMES = open("outcomes", "stage week month state probability");
  static final Schema DEMAND = open("demand", "stage week month");
  static final Schema INFLOWS = open("inflows", "stage week month state probability");
  static final Schema SCHEDULE = fixed("schedule", "stage week month table name field value");
  static final Schema BLOCKS = fixed("blocks", "stage week month name share tags id");
  static final Schema BLOCK_FACTORS =
      fixed("block_factors", "stage week month block area link table name field factor");
  static final Schema LOGNORMAL = fixed("lognormal", "name week month mean_ln sd_ln shift");
  static final Schema CORRELATION = open("correlation", "week month name");
  static final Schema TRANSITIONS = fixed("transitions", "stage week month from to probability");
  static final Schema PAR = fixed("par", "name week month mean deviation coefficients");
  static final Schema RESIDUALS = open("residuals", "stage week month probability");
  static final Schema PAST_INFLOWS = open("past_inflows", "lag");
  static final Schema HISTORY = open("history", "year week month");
  static final Schema TERMINAL_CUTS = open("terminal_cuts", "intercept");

  /** The study's lists by stage, by their columns in the calendar, apart from its whole days. */
  static final Map<String, EAttribute> CALENDAR_LISTS =
      Map.of(
          "hours",
          StudiesPackage.Literals.STUDY__CALENDAR_HOURS,
          "cvar_weight",
          StudiesPackage.Literals.STUDY__CALENDAR_CVAR_WEIGHT,
          "cvar_tail",
          StudiesPackage.Literals.STUDY__CALENDAR_CVAR_TAIL);

  /** In the order in which they are written. */
  static final List<Schema> ALL =
      Stream.of(
              Stream.of(STUDY, CALENDAR, AREAS),
              ElementTable.asWritten().stream().map(Schema::of),
              Stream.of(DEMAND, INFLOWS, SCHEDULE, BLOCKS, BLOCK_FACTORS, LOGNORMAL, CORRELATION),
              Stream.of(TRANSITIONS, PAR, RESIDUALS, PAST_INFLOWS, HISTORY, TERMINAL_CUTS),
              Stream.of(OUTCOMES))
          .flatMap(tables -> tables)
          .toList();

  static final Comparator<Schema> ORDER = Comparator.comparingInt(ALL::indexOf);

  static Schema of(ElementTable table) {
    Map<String, Field> fields = table.columns();
    // A term names an element of any table.
    Stream<String> more =
        table.type() == Literals.CONSTRAINT_TERM ? Stream.of("table", "id") : Stream.of("id");
    List<String> columns = Stream.concat(fields.keySet().stream(), more).toList();
    Set<String> text = new HashSet<>(Set.of("id"));
    fields.values().stream().filter(Field::isText).forEach(field -> text.add(field.column()));
    return new Schema(table.name(), columns, text, false);
  }

  private static Schema fixed(String title, String columns) {
    return new Schema(title, List.of(columns.split(" ")), TEXT, false);
  }

  private static Schema open(String title, String columns) {
    return new Schema(title, List.of(columns.split(" ")), TEXT, true);
  }

  /** Whether format 1 lacks this table. */
  boolean isRecent() {
    return this == CALENDAR
        || this == OUTCOMES
        || elements().filter(table -> Field.of(table.list()).since() > 1).isPresent();
  }

  /** Whether format 1 lacks this column of a table that is written even without rows. */
  boolean isRecent(String column) {
    return column.equals("week")
        || elements()
            .map(table -> table.columns().get(column))
            .filter(field -> field.since() > 1)
            .isPresent();
  }

  private Optional<ElementTable> elements() {
    return ElementTable.ALL.stream().filter(table -> table.name().equals(title)).findAny();
  }

  /** Its name in a workbook. Excel keeps the name "history" for itself. */
  String sheet() {
    return this == HISTORY ? "flow_history" : title;
  }

  static Optional<Schema> titled(String title) {
    String name = Words.fold(title);
    return ALL.stream()
        .filter(s -> Words.fold(s.title()).equals(name) || Words.fold(s.sheet()).equals(name))
        .findAny();
  }
}
