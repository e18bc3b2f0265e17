package org.forebay.io.jade.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.forebay.files.BadInputException;

/**
 * Rows of which each week has one at most.
 *
 * @param subject what they are about, such as " for NI"; empty if they are the whole file
 */
public record WeeklyRows(Path file, String subject, NavigableMap<YearWeek, JadeRow> byWeek) {
  public static WeeklyRows of(Path file, String subject, List<JadeRow> rows) {
    NavigableMap<YearWeek, JadeRow> byWeek = new TreeMap<>();
    for (JadeRow row : rows) {
      if (byWeek.put(row.week(), row) instanceof JadeRow earlier) {
        throw row.fault(row.week() + subject + " is also on line " + earlier.line());
      }
    }
    if (byWeek.isEmpty()) {
      throw new BadInputException(file, "has no rows");
    }
    return new WeeklyRows(file, subject, byWeek);
  }

  public JadeRow at(YearWeek week) {
    if (byWeek.get(week) instanceof JadeRow row) {
      return row;
    }
    throw new BadInputException(
        file,
        "has no row"
            + subject
            + " in "
            + week
            + "; its rows run from "
            + byWeek.firstKey()
            + " to "
            + byWeek.lastKey());
  }
}
