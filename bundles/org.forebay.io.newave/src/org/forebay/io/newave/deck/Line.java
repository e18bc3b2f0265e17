package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.forebay.files.BadInputException;

/** A line of fixed columns. Columns count from 1, and a range includes both ends. */
record Line(String file, int number, String text) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d{1,2})?");

  BadInputException fault(String reason) {
    return new BadInputException(file, "line " + number, reason);
  }

  BadInputException fault(int from, int to, String reason) {
    return new BadInputException(file, "line " + number + ", columns " + from + "-" + to, reason);
  }

  String text(int from, int to) {
    return text.substring(Math.min(from - 1, text.length()), Math.min(to, text.length()))
        .replace(TextFile.FILLER, "")
        .strip();
  }

  boolean isBlank(int from, int to) {
    return text(from, to).isEmpty();
  }

  /** Whether this is the 999 or 9999 that closes a list. */
  boolean isEnd() {
    return text.matches(" {0,3}9999?(\\s\\D*)?");
  }

  /** A number between blank columns, so that a line which has slipped is noticed. */
  double number(int from, int to, String what) {
    requireApart(from, to, what);
    return touching(from, to, what);
  }

  double number(int from, int to, String what, double blank) {
    requireApart(from, to, what);
    return isBlank(from, to) ? blank : touching(from, to, what);
  }

  /** A number that is not negative. */
  double amount(int from, int to, String what) {
    double value = number(from, to, what);
    if (value < 0) {
      throw fault(from, to, expected(what + " of at least 0", text(from, to)));
    }
    return value;
  }

  /** A number whose neighbours may touch it. */
  double touching(int from, int to, String what) {
    String field = text(from, to);
    if (!NUMBER.matcher(field).matches()) {
      throw fault(from, to, expected(what, field) + "; are the columns shifted?");
    }
    return parse(field);
  }

  int integer(int from, int to, String what) {
    return whole(number(from, to, what), from, to, what);
  }

  int integer(int from, int to, String what, int blank) {
    return whole(number(from, to, what, blank), from, to, what);
  }

  int integer(int from, int to, String what, int least, int most) {
    return (int) within(integer(from, to, what), from, to, what, least, most);
  }

  /** A percentage as a share; zero if blank. */
  double share(int from, int to, String what) {
    return within(number(from, to, what, 0), from, to, what, 0, 100) / 100;
  }

  /** A month in two columns, then one column's gap, then a year in four. */
  YearMonth month(int from) {
    int month = integer(from, from + 1, "a month", 1, 12);
    return YearMonth.of(integer(from + 3, from + 6, "a year", 1900, 2200), month);
  }

  /** One of the given keywords, in any case. */
  String keyword(int from, int to, String... allowed) {
    String word = text(from, to).toUpperCase(Locale.ROOT);
    if (!List.of(allowed).contains(word)) {
      throw fault(
          from, to, expected(String.join(" or ", allowed), word) + "; are the columns shifted?");
    }
    return word;
  }

  /** The words of a line in free format. */
  List<String> words() {
    return List.of(text.strip().split("[\\s,]+"));
  }

  /** The number that is the given word, from 0, of a line in free format. */
  double word(int index, String what) {
    String word = index < words().size() ? words().get(index) : "";
    if (!NUMBER.matcher(word).matches()) {
      throw fault(expected(what, word));
    }
    return parse(word);
  }

  int word(int index, String what, int least, int most) {
    double value = word(index, what);
    if (value != Math.rint(value) || value < least || value > most) {
      throw fault(expected(what + " from " + least + " to " + most, words().get(index)));
    }
    return (int) value;
  }

  private void requireApart(int from, int to, String what) {
    // A point after a letter ends a label.
    boolean before =
        from > 1
            && text(from - 1, from - 1).matches("[-\\d.]")
            && !text(Math.max(1, from - 2), from - 1).matches("\\p{L}\\.");
    if (before || text(to + 1, to + 1).matches("[\\d.]")) {
      throw fault(
          from,
          to,
          "'"
              + text(Math.max(1, from - 1), to + 1)
              + "' runs over the columns of "
              + what
              + "; are the columns shifted?");
    }
  }

  private int whole(double value, int from, int to, String what) {
    if (value != Math.rint(value)) {
      throw fault(from, to, expected(what, text(from, to)) + "; are the columns shifted?");
    }
    return (int) value;
  }

  private double within(double value, int from, int to, String what, int least, int most) {
    if (value < least || value > most) {
      throw fault(from, to, expected(what + " from " + least + " to " + most, text(from, to)));
    }
    return value;
  }

  private static String expected(String what, String found) {
    return "expected " + what + ", found " + (found.isEmpty() ? "nothing" : "'" + found + "'");
  }

  /** Fortran may write an exponent with D. */
  private static double parse(String number) {
    return Double.parseDouble(number.replaceAll("[dD]", "e"));
  }
}
