package org.forebay.io.tables;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.io.Origin;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;

/** Builds a self-contained study from tables. */
final class StudyReader {
  static final String VERSION_KEY = "format_version";
  static final String MODEL_KEY = "inflow_model";
  static final int VERSION = 2;

  private final Book book;
  private final Study study = StudiesFactory.eINSTANCE.createStudy();
  private final Map<String, TableRow> keys = new LinkedHashMap<>();

  private StudyReader(Book book) {
    this.book = book;
  }

  static Study read(Book book) {
    return new StudyReader(book).read();
  }

  /** Nothing else in newer tables can be trusted to mean the same, so this is read first. */
  static void refuseNewer(StudyTable table) {
    for (TableRow row : table.rows()) {
      if (Words.fold(row.text("key")).equals(Words.fold(VERSION_KEY))
          && row.count("value", Integer.MAX_VALUE) > VERSION) {
        throw row.fault(
            "these tables were written by a newer Forebay (format %s; this one reads up to %s)"
                .formatted(row.text("value"), VERSION));
      }
    }
  }

  private Study read() {
    StudyTable table = book.require(Schema.STUDY);
    table.origin().mark(study, null);
    for (TableRow row : table.rows()) {
      String key =
          row.read(
              "key", cell -> StudyKeys.canonical(cell.text(), List.of(VERSION_KEY, MODEL_KEY)));
      if (keys.put(key, row) != null) {
        throw row.fault("key", key + " is given twice");
      }
    }
    // How dates are read depends on the lengths of the stages.
    readCalendar();
    Optional.ofNullable(keys.get("stage_length")).ifPresent(row -> set("stage_length", row));
    for (Field field : StudyKeys.FIELDS.values()) {
      if (!field.isRequired() || field.part() != null) {
        continue;
      }
      String key = field.column();
      TableRow row = keys.get(key);
      if (row == null) {
        throw table.grid().fault("the key " + key + " is missing");
      }
      row.require("value");
      set(key, row);
    }
    keys.remove(VERSION_KEY);
    Optional<TableRow> model = Optional.ofNullable(keys.remove(MODEL_KEY));
    new SystemReader(book, study).read();
    new ScheduleReader(book, study).read();
    new InflowReader(book, study).read(model.filter(row -> row.has("value")));
    new ChanceReader(book, study).read();
    new SeriesReader(book, study).read();
    TableRow state = keys.get(StudyKeys.OUTCOME_STATE);
    if (state != null
        && keys.containsKey(StudyKeys.STATE)
        && StudyKeys.outcomesHaveTheChain(study)) {
      throw state.fault("key", StudyKeys.STATE + " already gives this state");
    }
    Path name = book.path().toAbsolutePath().normalize().getFileName();
    study.setName(name == null ? "Study" : name.toString().replaceFirst("(?i)\\.xlsx$", ""));
    keys.forEach(this::set);
    if (!keys.containsKey("system_name")) {
      study.getSystem().setName(study.getName());
    }
    return study;
  }

  private void readCalendar() {
    Set<Integer> given = new HashSet<>();
    for (TableRow row : book.rows(Schema.CALENDAR)) {
      int stage = row.count("stage", Validation.MAX_STAGES);
      if (!given.add(stage)) {
        throw row.fault("stage", "an earlier row already gives stage " + stage);
      }
      List<String> filled =
          Schema.CALENDAR.columns().stream()
              .filter(Schema.CALENDAR_LISTS::containsKey)
              .filter(row::has)
              .toList();
      if (row.has("days") || filled.isEmpty()) {
        int days =
            row.count(
                "days", (int) Field.of(StudiesPackage.Literals.STUDY__CALENDAR_DAYS).bound("max"));
        study.setCalendarDays(study.getCalendarDays().with(stage - 1, days));
        row.table().origin().mark(study, StudiesPackage.Literals.STUDY__CALENDAR_DAYS);
      }
      for (String column : filled) {
        EAttribute list = Objects.requireNonNull(Schema.CALENDAR_LISTS.get(column));
        study.eSet(list, ((Numbers) study.eGet(list)).with(stage - 1, row.number(column)));
        row.table().origin().mark(study, list);
      }
    }
  }

  private void set(String key, TableRow row) {
    Grid grid = row.table().grid();
    String place =
        grid.place(row.row(), Math.max(0, row.table().index("value"))) + " (" + key + ")";
    try {
      var origin = new Origin(grid.file().toString(), place);
      StudyKeys.set(study, key, row.cell("value"), row.table().style(), origin);
    } catch (CellException e) {
      throw new BadInputException(grid.file(), place, e.reason());
    }
  }
}
