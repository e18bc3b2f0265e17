package org.forebay.fitting;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.files.BadInputException;
import org.forebay.hydrology.FlowSeries;
import org.forebay.solver.problem.Values;

/** A span of calendar years, both ends included. */
public record Years(int first, int last) {
  /** No restriction. */
  public static final Years ALL = new Years(0, 9999);

  /** Reads "1931-2001". */
  public static Years parse(String text) {
    Matcher span = Pattern.compile("(\\d{4})\\s*[-–:]\\s*(\\d{4})").matcher(text.strip());
    if (!span.matches() || span.group(1).compareTo(span.group(2)) > 0) {
      throw new BadInputException("'" + text + "' is not a span of years such as 1931-2001");
    }
    return new Years(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2)));
  }

  /** The years that a series has in common with this span; none is an error. */
  public Years within(Years held) {
    if (first > held.last || last < held.first) {
      throw new BadInputException("the flows cover " + held + ", none of the years " + this);
    }
    return new Years(Math.max(first, held.first), Math.min(last, held.last));
  }

  /** These years of a series that starts in another; gaps where it has none. */
  public FlowSeries of(FlowSeries series, int firstYear) {
    int perYear = series.perYear();
    return new FlowSeries(
        series.seasons(),
        Values.from(perYear * count(), t -> series.at(t + perYear * (first - firstYear))));
  }

  public int count() {
    return last - first + 1;
  }

  @Override
  public String toString() {
    return first + "-" + last;
  }
}
