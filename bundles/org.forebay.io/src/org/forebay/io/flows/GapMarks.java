package org.forebay.io.flows;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.forebay.files.NumberText;
import org.forebay.fitting.Note;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;

/**
 * Tells the marks of missing flows, and counts them. A number such as -99 or 9999 may be a flow, so
 * it is a mark only if it lies far from the rest of its series.
 */
final class GapMarks {
  private static final String NO_NUMBERS = "none";
  private static final Set<String> WORDS =
      Set.of(
          ("na n/a #n/a #n/d #nv #i/t n/d nd nan null none s/d sd s/i ka m x missing nodata falha"
                  + " sindato sindatos semdado semdados lacune lucke mangler ice eqp ssn bkw dis"
                  + " rat mnt fld")
              .split(" "));
  private static final Pattern SIGNS = Pattern.compile("[–—?*/]*");
  private static final Pattern CERTAIN =
      Pattern.compile("[-−](9{3,}([.,](9+|0+))?|3276[78]([.,]0+)?)");
  private static final Pattern DOUBTFUL =
      Pattern.compile("-1|-9+(\\.9+)?|-8{3,}|-7{4,}|9{3,}(\\.9+)?");

  /** The fill values of binary formats are above this. */
  private static final double HUGE = 1e19;

  private record Doubt(String series, double value, String text, Runnable keep) {}

  private final List<String> given;
  private final boolean usualNumbers;
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, DoubleSummaryStatistics> others = new HashMap<>();
  private final List<Doubt> doubts = new ArrayList<>();

  GapMarks(List<String> marks) {
    usualNumbers = marks.stream().noneMatch(NO_NUMBERS::equalsIgnoreCase);
    given = marks.stream().filter(mark -> !mark.equalsIgnoreCase(NO_NUMBERS)).toList();
  }

  /** Whether a cell that is not empty is a mark, whatever else its series holds. */
  boolean isMark(Cell cell) {
    String text = cell.text();
    if (given.stream().anyMatch(mark -> same(mark, text))) {
      return true;
    }
    if (NumberStyle.isNumber(cell)) {
      return usualNumbers && CERTAIN.matcher(text).matches();
    }
    String word = Words.fold(text).replace(".", "");
    return WORDS.contains(word) || SIGNS.matcher(word).matches();
  }

  private static boolean same(String mark, String text) {
    return NumberStyle.isNumber(Cell.of(mark)) && NumberStyle.isNumber(Cell.of(text))
        ? plain(mark).equals(plain(text))
        : mark.equalsIgnoreCase(text);
  }

  private static String plain(String number) {
    return number.replace(',', '.').replaceFirst("(\\.\\d*?)0+$", "$1").replaceFirst("\\.$", "");
  }

  void count(String text) {
    counts.merge(text, 1, Integer::sum);
  }

  /** Keeps a number at once, or at {@link #settle} if it proves to be a flow. */
  void offer(String series, double value, String text, Runnable keep) {
    if (usualNumbers && isDoubtful(value)) {
      doubts.add(new Doubt(series, value, text, keep));
    } else {
      others.computeIfAbsent(series, key -> new DoubleSummaryStatistics()).accept(value);
      keep.run();
    }
  }

  private static boolean isDoubtful(double value) {
    return Math.abs(value) > HUGE
        || (value <= -1 || value >= 999) && DOUBTFUL.matcher(NumberText.format(value)).matches();
  }

  /** Decides the doubtful numbers, and reports the marks. */
  void settle(List<Note> notes) {
    for (Doubt doubt : doubts) {
      if (isApart(doubt.value, others.getOrDefault(doubt.series, new DoubleSummaryStatistics()))) {
        count(doubt.text);
      } else {
        doubt.keep.run();
      }
    }
    if (!counts.isEmpty()) {
      List<String> marks = new ArrayList<>();
      counts.forEach((mark, n) -> marks.add(mark + " in " + n + (n == 1 ? " cell" : " cells")));
      notes.add(Note.read("gap marks", "taken as missing flows: " + Note.list(marks)));
    }
    given.stream()
        .filter(mark -> counts.keySet().stream().noneMatch(text -> same(mark, text)))
        .forEach(mark -> notes.add(Note.ignored("gap mark " + mark, "no flow has it")));
  }

  private static boolean isApart(double value, DoubleSummaryStatistics rest) {
    if (Math.abs(value) > HUGE) {
      return true;
    }
    if (value > 0) {
      return rest.getCount() == 0
          ? value >= 9999
          : value > (value < 99_999 ? 3 : 1) * rest.getMax();
    }
    // Incremental flows that come near zero may well pass it by a little.
    return value > -10 ? rest.getCount() > 0 && rest.getMin() > -value : rest.getMin() > value / 10;
  }
}
