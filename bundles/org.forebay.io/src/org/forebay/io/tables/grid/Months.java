package org.forebay.io.tables.grid;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads months and dates in English, Portuguese, Spanish, French, German and Norwegian. */
public final class Months {
  /** The names of each month, without accents. */
  private static final List<List<String>> NAMES =
      Stream.of(
              "january janeiro enero janvier januar janner",
              "february fevereiro febrero fevrier februar",
              "march marco marzo mars marz maerz mrz",
              "april abril avril",
              "may maio mayo mai",
              "june junho junio juin juni",
              "july julho julio juillet juli",
              "august agosto aout",
              "september setembro septiembre setiembre septembre",
              "october outubro octubre octobre oktober",
              "november novembro noviembre novembre",
              "december dezembro diciembre decembre dezember desember")
          .map(names -> List.of(names.split(" ")))
          .toList();

  private static final Pattern TIME = Pattern.compile("(?i)[t ]\\d{1,2}:\\d{2}.*$");
  private static final Pattern PART = Pattern.compile("\\d+|[\\p{L}\\p{M}]+");
  private static final Set<String> FILLERS =
      Set.of("de", "del", "er", "of", "m", "st", "nd", "rd", "th");

  /** The day from which spreadsheets count dates. */
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private static final LocalDate SERIAL_ZERO_1904 = LocalDate.of(1904, 1, 1);

  /** Brazil's flow records start in 1931, so 31 is 1931 and 30 is 2030. */
  private static final int FIRST_SHORT_YEAR = 1931;

  private Months() {}

  /** The day of a spreadsheet's number. Excel counts a 29 February 1900, as its day 60. */
  static LocalDate ofSerial(double serial, boolean from1904) {
    // A sum of fractions of a day can fall just short of midnight.
    long days = (long) Math.floor(serial + 1e-6);
    return from1904
        ? SERIAL_ZERO_1904.plusDays(days)
        : SERIAL_ZERO.plusDays(days > 0 && days < 60 ? days + 1 : days);
  }

  /** A date without its time of day. */
  public static String withoutTime(String text) {
    return TIME.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceFirst("");
  }

  /** The month, 1 to 12, that a name or an abbreviation of three letters or more stands for. */
  public static OptionalInt named(String text) {
    String word = Words.fold(text).replace(".", "");
    int[] months =
        IntStream.rangeClosed(1, word.length() < 3 ? 0 : NAMES.size())
            .filter(month -> NAMES.get(month - 1).stream().anyMatch(name -> name.startsWith(word)))
            .toArray();
    return months.length == 1 ? OptionalInt.of(months[0]) : OptionalInt.empty();
  }

  /** The month that a name or a number from 1 to 12 stands for. */
  public static OptionalInt month(String text) {
    if (!NumberStyle.isNumber(Cell.of(text))) {
      return named(text);
    }
    double number = NumberStyle.parsePlain(text);
    return IntStream.rangeClosed(1, 12).filter(month -> month == number).findAny();
  }

  /**
   * Reads 2003-05, 05/2003, 200305, May 2003, mai/03, maio de 2003, or a date in that month; else
   * throws {@link CellException}. Of 01/05/2003 and 05/01/2003, the 1 is taken to be the day.
   */
  public static YearMonth yearMonth(String text) {
    return YearMonth.from(date(text, true));
  }

  /** The day that a date names, or the first of the month if it names none. */
  public static LocalDate day(String text, boolean monthly) {
    Temporal date = date(text, monthly);
    return date instanceof LocalDate day ? day : YearMonth.from(date).atDay(1);
  }

  /**
   * A {@link LocalDate} if the text names a day, else a {@link YearMonth}.
   *
   * @param monthly whether dates are likely to be firsts of months, which settles 01/05/2003
   */
  public static Temporal date(String text, boolean monthly) {
    String date = withoutTime(text);
    List<String> numbers = new ArrayList<>();
    int named = 0;
    boolean nameFirst = false;
    for (Matcher part = PART.matcher(date); part.find(); ) {
      String word = part.group();
      if (word.matches("\\d{1,8}")) {
        numbers.add(word);
      } else if (named == 0 && named(word).isPresent()) {
        named = named(word).getAsInt();
        nameFirst = numbers.isEmpty();
      } else if (!FILLERS.contains(Words.fold(word))) {
        throw notAMonth(text);
      }
    }
    try {
      return named > 0
          ? withName(text, named, nameFirst, numbers)
          : numeric(text, numbers, monthly);
    } catch (DateTimeException e) {
      throw notAMonth(text);
    }
  }

  private static Temporal withName(String text, int month, boolean nameFirst, List<String> parts) {
    if (parts.isEmpty() || parts.size() > 2) {
      throw notAMonth(text);
    }
    String year = parts.getFirst().length() == 4 ? parts.getFirst() : parts.getLast();
    if (parts.size() == 1 && !nameFirst && year.length() != 4) {
      throw new CellException(
          text, "is ambiguous: the number may be a day or a year. Write YYYY-MM");
    }
    YearMonth whole = YearMonth.of(year(text, year), month);
    String day = parts.getFirst().length() == 4 ? parts.getLast() : parts.getFirst();
    return parts.size() == 1 ? whole : whole.atDay(Integer.parseInt(day));
  }

  private static Temporal numeric(String text, List<String> parts, boolean monthly) {
    int[] n = parts.stream().mapToInt(Integer::parseInt).toArray();
    int digits = parts.isEmpty() ? 0 : parts.getFirst().length();
    if (n.length == 1) {
      return switch (digits) {
        case 5 -> SERIAL_ZERO.plusDays(n[0]);
        case 6 -> YearMonth.of(n[0] / 100, n[0] % 100);
        case 8 -> LocalDate.of(n[0] / 10_000, n[0] / 100 % 100, n[0] % 100);
        default -> throw notAMonth(text);
      };
    }
    if (n.length != 2 && n.length != 3) {
      throw notAMonth(text);
    }
    if (digits == 4) {
      return n.length == 3 ? LocalDate.of(n[0], n[1], n[2]) : YearMonth.of(n[0], n[1]);
    }
    int year = year(text, parts.getLast());
    if (n.length == 2 && (parts.getLast().length() == 4 || n[1] > 12)) {
      return YearMonth.of(year, n[0]);
    }
    int low = Math.min(n[0], n[1]);
    int high = Math.max(n[0], n[1]);
    if (n.length == 3 && (high > 12 || low == high)) {
      return LocalDate.of(year, low, high);
    }
    if (n.length == 3 && low == 1 && monthly) {
      return YearMonth.of(year, high);
    }
    throw new CellException(
        text,
        "is ambiguous: either number may be the month. Write YYYY-MM" + (monthly ? "" : "-DD"));
  }

  private static int year(String text, String digits) {
    int number = Integer.parseInt(digits);
    return switch (digits.length()) {
      case 2 -> FIRST_SHORT_YEAR + Math.floorMod(number - FIRST_SHORT_YEAR, 100);
      case 4 -> number;
      default -> throw notAMonth(text);
    };
  }

  private static CellException notAMonth(String text) {
    return new CellException(text, "is not a month of a year, such as 2024-05 or May 2024");
  }
}
