package org.forebay.io.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Days;
import org.forebay.model.Elements;
import org.forebay.model.Field;
import org.forebay.model.Ids;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.When;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.core.Profile;

/** A table being written. Fixed columns that stay empty are left out. */
final class Draft {
  private final Schema schema;
  private final List<String> headings = new ArrayList<>();
  private final Map<Object, Integer> indices = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  Draft(Schema schema) {
    this(schema, List.of());
  }

  /**
   * @param named the plants or areas that get a column each
   */
  Draft(Schema schema, List<? extends Named> named) {
    this.schema = schema;
    schema.columns().forEach(column -> addColumn(column, column));
    named.forEach(element -> addColumn(element, Elements.name(element)));
  }

  /** Adds a column, before any row. */
  void addColumn(Object column, String heading) {
    indices.put(column, headings.size());
    headings.add(heading);
  }

  /** One row. A cell holds a String, a Number, or nothing. */
  final class Row {
    private final @Nullable Object[] cells = new @Nullable Object[indices.size()];

    /**
     * @param column the name of a fixed column, or the element that heads a further one
     */
    Row put(Object column, @Nullable Object value) {
      cells[Objects.requireNonNull(indices.get(column))] = cell(value);
      return this;
    }

    Row at(Period period) {
      if (period.stage() > 0) {
        return put("stage", period.stage());
      }
      return period.week() > 0
          ? put("week", period.week())
          : put("month", period.month() > 0 ? period.month() : Period.ALL);
    }

    /** Writes each field that the element has; one at its default only if that is asked for. */
    Row putAll(EObject element) {
      for (Field field : Field.allOf(element.eClass()).values()) {
        EObject holder = field.holder(element);
        if (holder != null && (holder.eIsSet(field.feature()) || field.isAlwaysWritten())) {
          put(field.column(), holder.eGet(field.feature()));
        }
      }
      return this;
    }

    /** An id that reading would give anyway is left out. */
    Row id(Element element) {
      return Ids.suggest(element).equals(element.getId()) ? this : put("id", element.getId());
    }
  }

  private static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? null : number.isInfinite() ? "inf" : number;
    }
    if (value instanceof Numbers list) {
      return list.isEmpty() ? null : list.size() == 1 ? cell(list.get(0)) : list.toString();
    }
    if (value instanceof LocalDate day) {
      return Days.text(day);
    }
    if (value instanceof EObject element) {
      return Elements.name(element);
    }
    // A spreadsheet keeps 15 digits of a number, so a longer seed is written as text.
    boolean small = value instanceof Long whole && whole == whole.intValue();
    return value == null || value instanceof Integer || small ? value : value.toString();
  }

  Row add() {
    rows.add(new Row());
    return rows.getLast();
  }

  /** Adds a row for each month, week and stage in which the profile has a value. */
  void addProfile(@Nullable Profile profile, String column, Consumer<Row> rest) {
    for (Period period : periods(profile == null ? List.of() : List.of(profile))) {
      rest.accept(add().at(period).put(column, value(profile, period)));
    }
  }

  /** Adds a row for each month, week and stage in which any of the profiles has a value. */
  void addProfiles(Map<? extends Named, Profile> profiles) {
    for (Period period : periods(profiles.values())) {
      Row row = add().at(period);
      profiles.forEach((element, profile) -> row.put(element, value(profile, period)));
    }
  }

  private static List<Period> periods(Collection<Profile> profiles) {
    int stages = profiles.stream().mapToInt(p -> p.getByStage().size()).max().orElse(0);
    return Stream.of(
            IntStream.rangeClosed(1, Periods.MONTHS).mapToObj(Period::ofMonth),
            IntStream.rangeClosed(1, Periods.WEEKS).mapToObj(Period::ofWeek),
            IntStream.rangeClosed(1, stages).mapToObj(Period::ofStage))
        .flatMap(periods -> periods)
        .filter(period -> profiles.stream().anyMatch(p -> !Double.isNaN(value(p, period))))
        .toList();
  }

  private static double value(@Nullable Profile profile, Period period) {
    return Periods.at(
        profile, new When(period.stage(), period.month(), period.week(), false), Double.NaN);
  }

  /** Replaces stage numbers. The calendar keeps its own, since dates follow from it. */
  void nameStages(IntFunction<String> name) {
    if (schema != Schema.CALENDAR && indices.get("stage") instanceof Integer column) {
      for (Row row : rows) {
        if (row.cells[column] instanceof Integer stage) {
          row.cells[column] = name.apply(stage);
        }
      }
    }
  }

  Schema schema() {
    return schema;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** The header, then the rows. */
  List<List<?>> cells() {

    int fixed = schema.columns().size();
    // A plant called "month" is told from that column by coming second.
    Set<String> taken = headings.stream().skip(fixed).map(Words::fold).collect(Collectors.toSet());
    List<Integer> kept =
        IntStream.range(0, headings.size())
            .filter(
                i ->
                    i >= fixed
                        || rows.isEmpty() && !schema.isRecent(headings.get(i))
                        || taken.contains(Words.fold(headings.get(i)))
                        || rows.stream().anyMatch(row -> row.cells[i] != null))
            .boxed()
            .toList();
    List<List<?>> lines = new ArrayList<>();
    lines.add(kept.stream().map(headings::get).toList());
    for (Row row : rows) {
      lines.add(Arrays.asList(kept.stream().map(i -> row.cells[i]).toArray()));
    }
    return lines;
  }
}
