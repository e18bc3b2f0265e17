package org.forebay.io.flows;

import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.fitting.Years;
import org.forebay.hydrology.Averaged;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Seasons;

/**
 * The series of a flow file, all over the same years.
 *
 * @param layout what the file turned out to be, for people
 * @param remarks what the reader assumed or left out
 */
public record FlowTable(
    String file, String layout, Years years, List<Gauge> gauges, List<Note> remarks) {

  /** Turns the zeros that pad a last year into gaps, and drops the empty years at the end. */
  static FlowTable of(
      String file, String layout, int firstYear, List<Gauge> read, List<Note> remarks) {
    List<Gauge> gauges = Padding.strip(read);
    int months = months(gauges);
    if (months == 0) {
      throw new BadInputException(
          file,
          "",
          "it holds no flows"
              + remarks.stream()
                  .filter(note -> note.source().startsWith("incomplete"))
                  .map(note -> "; " + note.source() + ": " + note.text())
                  .findFirst()
                  .orElse(""));
    }
    Years years =
        new Years(firstYear, firstYear + (months - 1) / gauges.getFirst().flows().perYear());
    return new FlowTable(file, layout, years, gauges, remarks).select(gauges, years);
  }

  /** Whether it is by month or by week. */
  public Seasons seasons() {
    return gauges.getFirst().flows().seasons();
  }

  /** By month, if that is wanted of weekly flows; else as it is. */
  public FlowTable by(Seasons wanted) {
    if (wanted == Seasons.WEEKS || seasons() == Seasons.MONTHS) {
      return this;
    }
    List<Averaged> months =
        gauges.stream().map(gauge -> Averaged.months(gauge.flows(), years.first())).toList();
    List<Note> notes = new ArrayList<>(remarks);
    notes.addAll(Note.averaged("weekly flows", wanted, months));
    List<Gauge> monthly =
        IntStream.range(0, gauges.size())
            .mapToObj(g -> gauges.get(g).with(months.get(g).series()))
            .toList();
    return new FlowTable(file, layout, years, monthly, notes);
  }

  /** Some of its gauges over some of its years. */
  public FlowTable select(List<Gauge> chosen, Years wanted) {
    Years kept = wanted.within(years);
    List<Gauge> cut =
        chosen.stream().map(gauge -> gauge.with(kept.of(gauge.flows(), years.first()))).toList();
    return new FlowTable(file, layout, kept, cut, remarks);
  }

  /** The reader's remarks, then a partial last year, gaps, zeros and negative flows. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(remarks);
    int months = months();
    if (months % seasons().count() != 0) {
      notes.add(
          Note.read(
              "last year",
              "partial: the flows end in "
                  + seasons().label(years.first(), months - 1)
                  + "; later "
                  + seasons().noun()
                  + "s, blank or padded with zeros, are gaps"));
    }
    if (years.last() > Year.now().getValue()) {
      notes.add(
          Note.read(
              "future years",
              "the flows run to "
                  + years.last()
                  + "; if they were observed, a spreadsheet has given them the wrong century"));
    }
    count(
        months,
        Double::isNaN,
        "gaps",
        seasons().noun() + "s without a flow are left out of every fit",
        notes);
    count(months, flow -> flow == 0, "zeros", "zeros inside a series are kept as flows", notes);
    count(
        months, flow -> flow < 0, "negative flows", "kept, as they are no known gap marks", notes);
    return notes;
  }

  /** The months or weeks from the first January to the last flow. */
  public int months() {
    return months(gauges);
  }

  private static int months(List<Gauge> gauges) {
    return gauges.stream()
        .mapToInt(gauge -> Padding.end(gauge.flows(), flow -> !Double.isNaN(flow)))
        .max()
        .orElse(0);
  }

  /** The gauge with this number, name or label, whatever its case and accents. */
  public Optional<Gauge> find(String key) {
    String wanted = code(key);
    List<Gauge> found =
        gauges.stream()
            .filter(
                gauge ->
                    !wanted.isEmpty()
                        && (gauge.number() > 0 && wanted.equals(String.valueOf(gauge.number()))
                            || wanted.equals(code(gauge.name()))
                            || wanted.equals(code(gauge.label()))))
            .toList();
    if (found.size() > 1) {
      throw new BadInputException(
          file,
          "",
          "'"
              + key
              + "' fits several series; give the number of one: "
              + Note.list(found.stream().map(Gauge::label).toList()));
    }
    return found.stream().findFirst();
  }

  /** A spreadsheet drops the zeros in front of a station's number, and may add decimals. */
  private static String code(String text) {
    return Words.fold(text).replaceFirst("^0*(\\d+)([.,]0+)?$", "$1");
  }

  /** As {@link #find}, but a missing gauge is an error. */
  public Gauge require(String key) {
    return find(key)
        .orElseThrow(
            () ->
                new BadInputException(
                    file,
                    "",
                    "there is no series '"
                        + key
                        + "'; it has "
                        + Note.list(gauges.stream().map(Gauge::label).toList())));
  }

  private void count(
      int months, DoublePredicate odd, String source, String fate, List<Note> notes) {
    List<String> found = new ArrayList<>();
    for (Gauge gauge : gauges) {
      long count = gauge.flows().flows().stream().limit(months).filter(odd).count();
      if (count > 0) {
        found.add(
            gauge.label() + " in " + count + " " + seasons().noun() + (count == 1 ? "" : "s"));
      }
    }
    if (!found.isEmpty()) {
      notes.add(Note.read(source, fate + ": " + Note.list(found)));
    }
  }
}
