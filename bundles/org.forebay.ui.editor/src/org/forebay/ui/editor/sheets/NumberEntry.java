package org.forebay.ui.editor.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.forebay.files.NumberText;
import org.forebay.io.tables.grid.NumberStyle;

/**
 * Reads numbers as people type and paste them: with a decimal comma or point, and thousands marks.
 */
record NumberEntry(NumberStyle style) {
  /** One typed number has no thousands mark unless it has both marks, or one of them twice. */
  static final NumberEntry TYPED = new NumberEntry(NumberStyle.UNKNOWN);

  /** The block itself shows its decimal mark; only if it does not does the desktop's count. */
  static NumberEntry pasted(List<String> cells, char desktopMark) {
    return new NumberEntry(
        NumberStyle.detect(cells.stream().map(org.forebay.io.tables.grid.Cell::of))
            .or(desktopMark == ',' ? NumberStyle.PROBABLY_COMMA : NumberStyle.PROBABLY_POINT));
  }

  /** Whether the text is a number in some style, or stands for no limit. */
  static boolean isNumber(String text) {
    return NumberStyle.isNumber(org.forebay.io.tables.grid.Cell.of(text))
        || text.matches("(?i)no limit|inf.*|∞");
  }

  /** The text with a decimal point and nothing else; empty stays empty. */
  String number(String text) {
    if (text.isEmpty()) {
      return text;
    }
    if (text.equalsIgnoreCase(Cells.NO_LIMIT)) {
      return NumberText.format(Double.POSITIVE_INFINITY);
    }
    // Digits alone are kept as they are, since a seed can have more of them than a double holds.
    return text.matches("-?\\d{1,19}")
        ? text
        : NumberText.format(equals(TYPED) ? NumberStyle.parsePlain(text) : style.parse(text));
  }

  /** A list with spaces or semicolons between its numbers, and a dash for a gap. */
  static String list(String text) {
    return Arrays.stream(text.split("[\\s;]+|,\\s+"))
        .map(word -> word.equals("-") ? word : TYPED.number(word))
        .collect(Collectors.joining(" "));
  }
}
