package org.forebay.io.jade.folder;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;

/**
 * A line of a file, without its comment.
 *
 * @param columns the position of each column, by its {@link #key}
 */
public record JadeRow(
    Path file, int line, List<String> cells, NumberStyle style, Map<String, Integer> columns) {
  private static final Set<String> NOT_GIVEN = Set.of("NA", "DEFAULT");

  /** JADE's names ignore case. */
  public static String key(String name) {
    return name.toUpperCase(Locale.ROOT).replaceAll("\\s+", " ");
  }

  JadeRow under(Map<String, Integer> header) {
    return new JadeRow(file, line, cells, style, header);
  }

  public String cell(int position) {
    return position < cells.size() ? cells.get(position) : "";
  }

  public BadInputException fault(String reason) {
    return new BadInputException(file, "line " + line, reason);
  }

  public BadInputException fault(String column, String reason) {
    return new BadInputException(file, "line " + line + ", " + column, reason);
  }

  public boolean has(String column) {
    return columns.containsKey(key(column));
  }

  public boolean isEmpty(String column) {
    return cell(columns.getOrDefault(key(column), cells.size())).isEmpty();
  }

  public String text(String column) {
    String text = cell(columns.getOrDefault(key(column), cells.size()));
    if (text.isEmpty()) {
      throw fault(column, "the value is missing");
    }
    return text;
  }

  public double number(String column) {
    try {
      double value = style.parse(text(column));
      if (Double.isInfinite(value)) {
        throw fault(column, "must be finite");
      }
      return value;
    } catch (CellException e) {
      throw fault(column, e.reason());
    }
  }

  /** A number that is not negative. */
  public double amount(String column) {
    double value = number(column);
    if (value < 0) {
      throw fault(column, text(column) + " must not be negative");
    }
    return value;
  }

  /** False if the file lacks the column, or the cell says NA or default. */
  public boolean gives(String column) {
    return has(column) && !NOT_GIVEN.contains(key(text(column)));
  }

  public double amountOr(String column, double otherwise) {
    return gives(column) ? amount(column) : otherwise;
  }

  /** An upper limit, which is infinite for NA. */
  public double limit(String column) {
    return gives(column) && !key(text(column)).equals("INF")
        ? amount(column)
        : Double.POSITIVE_INFINITY;
  }

  public int whole(String column, int least, int most) {
    double value = number(column);
    if (value != Math.rint(value) || value < least || value > most) {
      throw fault(column, text(column) + " must be a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  public YearWeek week() {
    return new YearWeek(whole("YEAR", 1, YearWeek.LAST_YEAR), whole("WEEK", 1, YearWeek.PER_YEAR));
  }

  /** The position among the names of the one in this column. */
  public int oneOf(String column, List<String> names) {
    return find(column, text(column), names);
  }

  private int find(String column, String name, List<String> names) {
    int found = indexOf(name, names);
    if (found < 0) {
      throw fault(column, Words.quote(name) + " is not one of " + Note.list(names));
    }
    return found;
  }

  public static int indexOf(String name, List<String> names) {
    return names.stream().map(JadeRow::key).toList().indexOf(key(name));
  }

  /** The positions of the names that a set such as {@code all;!SI} selects. */
  public IntPredicate selection(String column, List<String> names) {
    return selection(column, name -> indexOf(name, names), "one of " + Note.list(names));
  }

  /** The stages that the sets in the columns YEAR and WEEK select. */
  public IntPredicate stages(List<YearWeek> weeks) {
    IntPredicate years = numbers("YEAR", YearWeek.LAST_YEAR);
    IntPredicate ofYear = numbers("WEEK", YearWeek.PER_YEAR);
    return t -> years.test(weeks.get(t).year()) && ofYear.test(weeks.get(t).week());
  }

  private IntPredicate numbers(String column, int most) {
    return selection(
        column,
        text -> {
          int number = text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
          return number >= 1 && number <= most ? number : -1;
        },
        "a number from 1 to " + most);
  }

  /** Items between semicolons, taken in order: all, a member or a range; ! takes one out. */
  private IntPredicate selection(String column, ToIntFunction<String> position, String expected) {
    var chosen = new BitSet();
    for (String written : text(column).split(";")) {
      boolean in = !written.strip().startsWith("!");
      String item = written.strip().substring(in ? 0 : 1);
      if (key(item).equals("ALL")) {
        chosen.set(0, YearWeek.LAST_YEAR + 1, in);
        continue;
      }
      String[] ends = position.applyAsInt(item) >= 0 ? new String[] {item} : item.split("-", 2);
      int from = position.applyAsInt(ends[0].strip());
      int to = position.applyAsInt(ends[ends.length - 1].strip());
      if (from < 0 || to < from) {
        throw fault(
            column, Words.quote(item) + " is not all, " + expected + ", or a rising range of them");
      }
      chosen.set(from, to + 1, in);
    }
    if (chosen.isEmpty()) {
      throw fault(
          column,
          Words.quote(text(column)) + " selects nothing; to leave some out, start with all;");
    }
    return chosen::get;
  }
}
