package org.forebay.io.jade;

import org.forebay.files.BadInputException;
import org.forebay.io.jade.folder.YearWeek;

/**
 * What JADE is told apart from its files. Empty text and 0 leave the choice to the run file.
 *
 * @param run the run file; run.csv by default, if the folder has one
 * @param terminalValues whether terminal_water_value.csv prices the water left at the end
 * @param firstWeekKnown whether the first week takes the inflow that was recorded in it
 * @param sampleYears one year, or a range such as 1990-2019
 */
public record JadeOptions(
    String run,
    boolean terminalValues,
    boolean firstWeekKnown,
    int startYear,
    int startWeek,
    int weeks,
    String sampleYears) {
  static final int MOST_WEEKS = 6000;

  public JadeOptions {
    if (startYear > YearWeek.LAST_YEAR || startWeek > YearWeek.PER_YEAR || weeks > MOST_WEEKS) {
      throw new BadInputException(
          "the start year can be 9999 at most, the start week 52, and the number of weeks "
              + MOST_WEEKS);
    }
    if (!sampleYears.matches("(\\d{4}(-\\d{4})?)?")) {
      throw new BadInputException(
          "the sample years must be one year, or a range such as 1990-2019");
    }
  }

  /** The run file's own horizon and sample years. */
  public JadeOptions(String run, boolean terminalValues, boolean firstWeekKnown) {
    this(run, terminalValues, firstWeekKnown, 0, 0, 0, "");
  }
}
