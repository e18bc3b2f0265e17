package org.forebay.io.jade;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.forebay.fitting.Note;
import org.forebay.io.jade.folder.JadeFile;
import org.forebay.io.jade.folder.JadeRow;
import org.forebay.io.jade.folder.WeeklyRows;

/** The MW that stations or lines lose, from a table with a column for each, or from a list. */
final class Outages {
  private final JadeStudy made;
  private final Map<String, double[][]> lost = new HashMap<>();

  /** The names as written, by key, until they are asked for. */
  private final Map<String, String> unknown = new LinkedHashMap<>();

  private final Set<String> excessive = new LinkedHashSet<>();
  private String source;

  /**
   * @param list the newer file, whose rows end in the columns {@code subject} and {@code amount}
   * @param table the older file
   */
  Outages(JadeStudy made, String list, String table, String subject, String amount) {
    this.made = made;
    source = list;
    Optional<JadeFile> found = made.folder.optional(list, table);
    if (found.isEmpty()) {
      made.note(Note.read(list, "absent, so there are no such outages"));
      return;
    }
    JadeFile file = found.get();
    source = file.name();
    if (source.equalsIgnoreCase(list)) {
      readList(file.rows("YEAR,WEEK,LOADBLOCK," + subject + "," + amount), subject, amount);
    } else {
      WeeklyRows rows = file.weekly();
      for (String name : file.headingsAfter(2)) {
        lost.put(JadeRow.key(name), made.table((t, b) -> rows.at(made.weeks.get(t)).number(name)));
        unknown.put(JadeRow.key(name), name);
      }
    }
    made.note(Note.read(source, "taken off the capacities"));
  }

  private void readList(List<JadeRow> rows, String subject, String amount) {
    Map<List<?>, JadeRow> given = new HashMap<>();
    for (JadeRow row : rows) {
      String key = JadeRow.key(row.text(subject));
      double value = row.number(amount);
      double[][] own = lost.computeIfAbsent(key, name -> made.table((t, b) -> 0));
      unknown.put(key, row.text(subject));
      made.forSelected(
          row,
          (t, b) -> {
            if (given.put(List.of(key, t, b), row) instanceof JadeRow earlier) {
              throw row.fault(
                  "the outage of "
                      + row.text(subject)
                      + " in "
                      + made.weeks.get(t)
                      + " is also on line "
                      + earlier.line());
            }
            own[t][b] = value;
          });
    }
  }

  JadeStudy.ByBlock of(String name) {
    unknown.remove(JadeRow.key(name));
    return lost.get(JadeRow.key(name)) instanceof double[][] own
        ? (t, b) -> own[t][b]
        : (t, b) -> 0;
  }

  /** What is left of a capacity. */
  JadeStudy.ByBlock left(String name, double capacity) {
    JadeStudy.ByBlock outage = of(name);
    return (t, b) -> {
      if (outage.at(t, b) > capacity) {
        excessive.add(name);
      }
      return Math.max(0, capacity - outage.at(t, b));
    };
  }

  /** To be called when every station or line has been asked for. */
  void report() {
    if (!unknown.isEmpty()) {
      made.note(
          Note.ignored(
              source, "outages of what no other file has: " + String.join(", ", unknown.values())));
    }
    if (!excessive.isEmpty()) {
      made.note(
          Note.approximated(
              source, "an outage above the capacity leaves 0 MW: " + Note.list(excessive)));
    }
  }
}
