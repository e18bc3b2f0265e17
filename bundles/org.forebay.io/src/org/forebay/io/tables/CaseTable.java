package org.forebay.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Elements;
import org.forebay.model.Schedules;
import org.forebay.model.Tags;
import org.forebay.model.core.Element;
import org.forebay.model.io.Origin;
import org.forebay.model.studies.Study;

/**
 * A table of cases: a column case, and a column for each study key or NAME.field.
 *
 * @param columns the headings of the settings
 * @param warnings what may have been misread
 */
public record CaseTable(Path file, List<String> columns, List<Case> cases, List<String> warnings) {
  public static final String CASE = "case";

  /**
   * One row.
   *
   * @param settings its filled cells by heading, as --set takes them
   * @param origins the place of each
   */
  public record Case(String name, Map<String, String> settings, Map<String, Origin> origins) {}

  /** Reads a CSV file or a workbook. A heading that names nothing of the study is bad input. */
  public static CaseTable read(Path file, Study study) {
    return of(LooseTable.read(file, Set.of(CASE)), study);
  }

  /** The same for cells that were typed, with a header first. */
  public static CaseTable of(Path file, List<List<String>> cells, Study study) {
    return of(LooseTable.of(file, cells, Set.of(CASE)), study);
  }

  /** A file's header and rows, for editing. */
  public static List<List<String>> cells(Path file) {
    return LooseTable.read(file, Set.of(CASE)).cells();
  }

  /** Throws, as bad input, if a heading after the first names nothing of the study. */
  public static void checkHeadings(List<String> header, Study study) {
    try {
      header.stream()
          .skip(1)
          .filter(LooseTable::isSetting)
          .forEach(heading -> Overrides.check(study, heading));
    } catch (CellException e) {
      throw new BadInputException(e.reason());
    }
  }

  /** Headings that planners often want: those of tags and whole tables, then of single elements. */
  public static List<String> suggestions(Study study) {
    Map<String, List<String>> usual =
        Map.of(
            "thermal", List.of("cost", "max"),
            "hydro", List.of(Targets.INFLOW, "initial_storage"),
            "areas", List.of(Schedules.DEMAND),
            "deficit", List.of("cost"),
            "links", List.of("capacity"),
            "renewables", List.of("available"),
            "markets", List.of("price"),
            "stocks", List.of("price"));
    Set<String> groups = new LinkedHashSet<>();
    Set<String> singles = new LinkedHashSet<>();
    Targets.tables(study.getSystem())
        .forEach(
            (table, elements) -> {
              for (String field : usual.getOrDefault(table, List.of())) {
                for (Element element : elements) {
                  Tags.of(element).forEach(tag -> groups.add(tag + "." + field));
                  if (elements.size() > 1) {
                    groups.add(table + "." + field);
                  }
                  singles.add(Elements.name(element) + "." + field);
                }
              }
            });
    groups.addAll(List.of("cvar_weight", "cvar_tail", "discount_factor"));
    groups.addAll(singles);
    return List.copyOf(groups);
  }

  private static CaseTable of(LooseTable table, Study study) {
    for (int column : table.others()) {
      try {
        Overrides.check(study, table.heading(column));
      } catch (CellException e) {
        throw table.fault(table.header(), column, e.reason());
      }
    }
    Set<String> names = new HashSet<>();
    List<Case> cases = new ArrayList<>();
    for (Grid.Row row : table.body()) {
      String name = table.name(row);
      if (!names.add(name)) {
        throw table.fault(row, table.key(), "another case is also called " + Words.quote(name));
      }
      Map<String, String> settings = new LinkedHashMap<>();
      Map<String, Origin> origins = new LinkedHashMap<>();
      for (int column : table.others()) {
        if (!row.cell(column).isEmpty()) {
          settings.put(table.heading(column), table.plain(row, column));
          origins.put(table.heading(column), table.origin(row, column));
        }
      }
      cases.add(new Case(name, Collections.unmodifiableMap(settings), origins));
    }
    return new CaseTable(
        table.grid().file(),
        table.others().stream().map(table::heading).toList(),
        List.copyOf(cases),
        table.warnings());
  }
}
