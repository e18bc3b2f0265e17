package org.forebay.io.tables.grid;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How to read 1.234 and 1,234, the only numbers that can be read two ways. Every other number says
 * for itself which mark is the decimal one, and is read the same in every style.
 */
public enum NumberStyle {
  /** 1.234 is a little over one, and 1,234 over a thousand. */
  POINT,
  /** 1,234 is a little over one, and 1.234 over a thousand. */
  COMMA,
  /** 1.234 is a little over one; 1,234 is refused. */
  PROBABLY_POINT,
  /** 1,234 is a little over one; 1.234 is refused. */
  PROBABLY_COMMA,
  /** Both marks are in use as decimal marks, so both forms are refused. */
  MIXED,
  /** Nothing shows the decimal mark, so both forms are refused. */
  UNKNOWN;

  private static final int LONGEST = 100;
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");
  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?(inf|infinity|infinito|∞)");

  private static Pattern pattern(String decimal, String thousands) {
    String whole = "(?:\\d+|[1-9]\\d{0,2}([ '’" + thousands + "])\\d{3}(?:\\1\\d{3})*)";
    return Pattern.compile(
        "[+-]?(?:"
            + whole
            + "(?:"
            + decimal
            + "\\d*)?|"
            + decimal
            + "\\d+)(?:[eE][+-]?\\d{1,4})?%?");
  }

  /** The style that the cells show. Cells that are no numbers say nothing. */
  public static NumberStyle detect(Stream<Cell> cells) {
    return cells
        .filter(cell -> !cell.isStored())
        .map(cell -> shownBy(cell.text()))
        .reduce(UNKNOWN, NumberStyle::and);
  }

  /** What a CSV file's delimiter suggests: semicolons are used where the comma is taken. */
  public static NumberStyle usualWith(char delimiter) {
    return delimiter == ',' ? PROBABLY_POINT : delimiter == ';' ? PROBABLY_COMMA : UNKNOWN;
  }

  /** This style, unless nothing showed it. */
  public NumberStyle or(NumberStyle fallback) {
    return this == UNKNOWN ? fallback : this;
  }

  /** What two sets of cells show together. */
  public NumberStyle and(NumberStyle other) {
    return other == UNKNOWN || other == this ? this : this == UNKNOWN ? other : MIXED;
  }

  public static boolean isNumber(Cell cell) {
    String text = tidy(cell.text());
    return cell.isStored() || matches(WITH_POINT, text) || matches(WITH_COMMA, text);
  }

  /** The cell's number, or a {@link CellException}. */
  public double parse(Cell cell) {
    return cell.isStored() ? cell.stored() : parse(cell.text());
  }

  /** Reads 1234.5, 1.234,5, 1 234,5, (12), 1e-3, 5% or inf; else throws {@link CellException}. */
  public double parse(String raw) {
    String text = tidy(raw);
    boolean point = matches(WITH_POINT, text);
    boolean comma = !(point && hasNoMark(text)) && matches(WITH_COMMA, text);
    if (point && comma) {
      point = choosesPoint(text);
    } else if (!point && !comma) {
      if (INFINITE.matcher(text).matches()) {
        return Double.POSITIVE_INFINITY;
      }
      throw new CellException(raw, "is not a number");
    }
    var digits = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (c == (point ? '.' : ',')) {
        digits.append('.');
      } else if (".,' ’%".indexOf(c) < 0) {
        digits.append(c);
      }
    }
    double value =
        text.endsWith("%")
            ? new BigDecimal(digits.toString()).movePointLeft(2).doubleValue()
            : Double.parseDouble(digits.toString());
    if (Double.isInfinite(value)) {
      throw new CellException(raw, "is too large");
    }
    return value + 0.0;
  }

  /** Reads a number that cannot have thousands marks, such as one in a list. */
  public static double parsePlain(String text) {
    return (text.indexOf(',') >= 0 ? COMMA : POINT).parse(text);
  }

  private boolean choosesPoint(String text) {
    boolean hasPoint = text.indexOf('.') >= 0;
    if (text.indexOf('e') >= 0 || text.indexOf('E') >= 0 || text.endsWith("%")) {
      return hasPoint;
    }
    if (this == POINT || this == PROBABLY_POINT && hasPoint) {
      return true;
    }
    if (this == COMMA || this == PROBABLY_COMMA && !hasPoint) {
      return false;
    }
    throw new CellException(
        text,
        "is ambiguous: its mark may be a decimal or a thousands mark. Write %s or %s0"
            .formatted(text.replaceAll("[.,]", ""), text));
  }

  private static NumberStyle shownBy(String raw) {
    if (hasNoMark(raw)) {
      return UNKNOWN;
    }
    String text = tidy(raw);
    boolean point = matches(WITH_POINT, text);
    return point == matches(WITH_COMMA, text) ? UNKNOWN : point ? POINT : COMMA;
  }

  private static boolean hasNoMark(String text) {
    return text.indexOf('.') < 0 && text.indexOf(',') < 0;
  }

  private static boolean matches(Pattern pattern, String text) {
    return text.length() <= LONGEST && pattern.matcher(text).matches();
  }

  /** Plain digits and spaces, and the minus sign in front. */
  private static String tidy(String raw) {
    String text = Words.trim(raw);
    if (!text.chars().allMatch(c -> c < 128)) {
      text = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
    }
    if (text.startsWith("(") && text.endsWith(")")) {
      return "-" + text.substring(1, text.length() - 1);
    }
    if (text.length() > 1 && text.endsWith("-")) {
      return "-" + text.substring(0, text.length() - 1);
    }
    return text.endsWith(" %") ? text.substring(0, text.length() - 2) + "%" : text;
  }
}
