package org.forebay.io.flows;

import java.util.List;
import java.util.Optional;
import org.forebay.files.BadInputException;
import org.forebay.model.Seasons;

/**
 * What the user says of a flow file that the file itself leaves open.
 *
 * @param firstYear of a binary file, or of a record with two-digit years; 0 if it is not given
 * @param seasons what flows with dates are averaged to; by default days become months
 * @param unit of every flow, whatever the file says
 * @param gaps further marks of a missing flow; "none" makes every number a flow
 * @param column the heading of the one column of flows to read; empty for all
 */
public record FlowOptions(
    int firstYear,
    Optional<Seasons> seasons,
    Optional<FlowUnit> unit,
    Optional<DecimalMark> decimal,
    Optional<DateOrder> dateOrder,
    List<String> gaps,
    String column) {

  public static final FlowOptions NONE =
      new FlowOptions(
          0, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), List.of(), "");

  /** What stands between a number's whole part and its fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** The order of day, month and year in a date of numbers. */
  public enum DateOrder {
    DMY("day, month, year"),
    MDY("month, day, year"),
    YMD("year, month, day");

    private final String label;

    DateOrder(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** An option that settles what a file leaves open. */
  public enum Setting {
    UNIT("Unit", "If the flows are all in one known unit, give it with --unit, as in --unit l/s"),
    DECIMAL("Decimal mark", "Say which with --decimal point or --decimal comma"),
    DATE_ORDER("Date order", "Give the order with --date-order dmy, mdy or ymd"),
    GAP("Gap marks", "If it marks a missing flow, name it with --gap"),
    FIRST_YEAR("First year", "Give the record's first year with --first-year"),
    COLUMN("Flow column", "Name one with --column");

    private final String label;
    final String advice;

    Setting(String label, String advice) {
      this.label = label;
      this.advice = advice;
    }

    /** Its name in a form. */
    public String label() {
      return label;
    }
  }

  public FlowOptions {
    if (firstYear != 0) {
      requireYear(firstYear);
    }
    gaps = List.copyOf(gaps);
  }

  /** The year, if flows can start in it. */
  public static int requireYear(int year) {
    if (year < FlowCells.FIRST_YEAR || year > FlowCells.LAST_YEAR) {
      throw new BadInputException(year + " is not a first year that flows can have");
    }
    return year;
  }

  /** The same, for months or for weeks. */
  public FlowOptions by(Seasons wanted) {
    return new FlowOptions(firstYear, Optional.of(wanted), unit, decimal, dateOrder, gaps, column);
  }
}
