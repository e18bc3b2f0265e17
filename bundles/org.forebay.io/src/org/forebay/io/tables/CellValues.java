package org.forebay.io.tables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Features;
import org.forebay.model.Numbers;

/** Reads a cell as the value of an attribute. Faults are {@link CellException}s. */
final class CellValues {
  private static final List<String> YES = List.of("true", "yes", "1", "sim", "verdadeiro");
  private static final List<String> NO = List.of("false", "no", "0", "nao", "falso");

  private CellValues() {}

  static Object parse(EAttribute attribute, Cell cell, NumberStyle style) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (attribute.getEType() instanceof EEnum choices) {
      List<String> literals = choices.getELiterals().stream().map(l -> l.getLiteral()).toList();
      return choices.getEEnumLiteralByLiteral(choice(cell.text(), literals)).getInstance();
    } else if (type == double.class || type == Double.class) {
      boolean percent = Features.unit(attribute).equals("%") && cell.text().endsWith("%");
      return percent ? NumberStyle.parsePlain(cell.text().replace("%", "")) : style.parse(cell);
    } else if (type == int.class || type == Integer.class) {
      return whole(cell, style);
    } else if (type == long.class) {
      return seed(cell, style);
    } else if (type == boolean.class) {
      String word = Words.fold(cell.text());
      if (!YES.contains(word) && !NO.contains(word)) {
        throw new CellException(cell.text(), "is neither true nor false");
      }
      return YES.contains(word);
    } else if (type == LocalDate.class) {
      return Months.day(cell.dateText(), true);
    } else if (type == YearMonth.class) {
      return Months.yearMonth(cell.dateText());
    }
    return type == Numbers.class ? list(cell) : cell.text();
  }

  static String choice(String text, Collection<String> choices) {
    return choices.stream()
        .filter(choice -> Words.fold(choice).equals(Words.fold(text)))
        .findAny()
        .orElseThrow(() -> new CellException(text, "is unknown" + Words.hint(text, choices)));
  }

  static int whole(Cell cell, NumberStyle style) {
    double value = style.parse(cell);
    if (value != (int) value) {
      throw new CellException(
          cell.text(),
          Math.abs(value) > Integer.MAX_VALUE ? "is too large" : "is not a whole number");
    }
    return (int) value;
  }

  // A double cannot hold every long.
  private static long seed(Cell cell, NumberStyle style) {
    try {
      return Long.parseLong(cell.text());
    } catch (NumberFormatException e) {
      return whole(cell, style);
    }
  }

  static Numbers list(Cell cell) {
    if (cell.isStored()) {
      return Numbers.of(cell.stored());
    }
    return Numbers.of(
        Stream.of(cell.text().split("[,;]?[\\s\\p{Z}]+|;"))
            .filter(word -> !word.isEmpty())
            .mapToDouble(NumberStyle::parsePlain)
            .toArray());
  }
}
