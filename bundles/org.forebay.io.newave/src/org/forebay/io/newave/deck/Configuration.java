package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.forebay.fitting.Years;

/**
 * A row of confhd.dat. Its gauge and downstream plant replace the registry's: they are the
 * artificial ones that account for diversions.
 *
 * @param downstream a plant's code, or 0
 * @param initialShare of the useful volume
 * @param status EX existing, EE expanding, NE not built, NC not considered
 * @param modified whether modif.dat applies to it
 * @param history the years of its gauge that count
 */
public record Configuration(
    int code,
    String name,
    int gauge,
    int downstream,
    Ree ree,
    double initialShare,
    String status,
    boolean modified,
    Years history) {

  /**
   * An energy reservoir of NEWAVE's.
   *
   * @param aggregatedFrom the first month in which its plants are not taken one by one
   */
  public record Ree(int code, String name, int subsystem, Optional<YearMonth> aggregatedFrom) {}

  static Configuration read(Line line, Map<Integer, Ree> rees, General general) {
    int code = line.integer(2, 5, "a plant", 1, 9998);
    int gauge = line.integer(20, 23, "a gauge", 1, 600);
    int downstream = line.integer(26, 29, "the downstream plant");
    Ree ree = rees.get(line.integer(31, 34, "an REE"));
    if (ree == null) {
      throw line.fault(31, 34, "there is no REE " + line.text(31, 34));
    }
    double initial = line.share(36, 41, "the initial storage");
    String status = line.keyword(45, 46, "EX", "EE", "NE", "NC");
    boolean modified = line.integer(50, 53, "the modification flag", 0, 1) == 1;
    int first =
        line.integer(59, 62, "the first year of the history", general.firstHistoryYear(), 2200);
    int last = line.integer(68, 71, "the last year of the history", first, 2200);
    return new Configuration(
        code,
        line.text(7, 18),
        gauge,
        downstream,
        ree,
        initial,
        status,
        modified,
        new Years(first, last));
  }

  /** Whether it only repeats a real reservoir in another REE. */
  public boolean isFictitious() {
    return name.toUpperCase(Locale.ROOT).startsWith("FICT");
  }

  boolean isBuilt() {
    return status.equals("EX") || status.equals("EE");
  }
}
