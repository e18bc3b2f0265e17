package org.forebay.fitting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.forebay.hydrology.Averaged;
import org.forebay.model.Seasons;

/**
 * One line of the report of an import or a fit.
 *
 * @param source the file, record type or series that it is about
 */
public record Note(Kind kind, String source, String text) {
  private static final int MOST_NAMED = 12;

  /** What became of the data. */
  public enum Kind {
    /** Taken as it is; the note says how. */
    READ,
    /** Taken in a simpler or a repaired form. */
    APPROXIMATED,
    /** Left out. */
    IGNORED
  }

  public static Note read(String source, String text) {
    return new Note(Kind.READ, source, text);
  }

  public static Note approximated(String source, String text) {
    return new Note(Kind.APPROXIMATED, source, text);
  }

  public static Note ignored(String source, String text) {
    return new Note(Kind.IGNORED, source, text);
  }

  /** The rule by which series were averaged, and how often it met an incomplete period. */
  public static List<Note> averaged(String source, Seasons seasons, List<Averaged> series) {
    String noun = seasons.noun();
    int partial = series.stream().mapToInt(Averaged::partial).sum();
    int dropped = series.stream().mapToInt(Averaged::dropped).sum();
    List<Note> notes = new ArrayList<>();
    notes.add(
        read(
            source,
            "each %1$s is the mean of its days; a %1$s needs 80%% of them".formatted(noun)));
    if (partial > 0) {
      notes.add(
          approximated(
              "incomplete " + noun + "s",
              partial + " taken as the mean of the days that are known"));
    }
    if (dropped > 0) {
      notes.add(
          ignored(
              "incomplete " + noun + "s", dropped + " with under 80% of the days, left as gaps"));
    }
    return notes;
  }

  /** The names with commas between them, the first dozen if there are many. */
  public static String list(Collection<String> names) {
    String first = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    return names.size() > MOST_NAMED
        ? first + " and " + (names.size() - MOST_NAMED) + " more"
        : first;
  }

  /** The notes as text, under a heading for each kind. */
  public static String report(List<Note> notes) {
    StringBuilder report = new StringBuilder();
    for (Kind kind : Kind.values()) {
      List<Note> own = notes.stream().filter(note -> note.kind == kind).distinct().toList();
      if (!own.isEmpty()) {
        report
            .append(kind.name().charAt(0))
            .append(kind.name().substring(1).toLowerCase(Locale.ROOT))
            .append(":\n");
        own.forEach(
            note ->
                report
                    .append("  ")
                    .append(note.source)
                    .append(": ")
                    .append(note.text)
                    .append('\n'));
      }
    }
    return report.toString();
  }
}
