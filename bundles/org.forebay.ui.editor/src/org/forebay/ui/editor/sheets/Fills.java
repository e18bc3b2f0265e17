package org.forebay.ui.editor.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.files.BadInputException;
import org.forebay.files.NumberText;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.ui.editor.documents.Replacements;

/** Changes many cells at once: with one value, with the top row's, or by arithmetic. */
public final class Fills {
  /** A sign alone would be that of a number, so sums are written += and -=. */
  private static final Pattern ARITHMETIC = Pattern.compile("\\s*([*×/]|[+-]=)\\s*(.*?)\\s*");

  /** Fewer digits than a double has, so that 0.1 × 3 is 0.3. */
  private static final MathContext DIGITS = new MathContext(15);

  private Fills() {}

  /** Whether the text, typed in this cell, is a change such as *1.2 and not a value. */
  public static boolean isArithmetic(SheetCell cell, String typed) {
    return cell.kind() == SheetCell.Kind.NUMBER && ARITHMETIC.matcher(typed).matches();
  }

  /** Takes a value or a change for one cell. */
  public static void enter(SheetCell cell, String typed) {
    if (isArithmetic(cell, typed)) {
      DoubleUnaryOperator change = operation(typed);
      changeSchedule(cell, change);
      cell.enter(changed(cell, change));
    } else {
      cell.enter(typed);
    }
  }

  /**
   * Changes every number of the selection, and the schedules that override them. Empty cells and
   * those without a limit stay as they are.
   */
  public static void calculate(Selection selection, String typed) {
    DoubleUnaryOperator change = operation(typed);
    fill(
        selection,
        selection.selectedRows(),
        (row, column) -> {
          SheetCell cell = selection.sheet().cell(row, column);
          changeSchedule(cell, change);
          return changed(cell, change);
        });
  }

  /** Copies the selection's top row over its others; or, to a single row, the row above it. */
  public static void down(Selection selection) {
    List<Integer> rows = selection.selectedRows();
    if (rows.isEmpty() || rows.size() == 1 && selection.row() == 0) {
      throw new BadInputException("select the cell to copy and the cells below it");
    }
    int top = rows.size() == 1 ? selection.sheetRow(selection.row() - 1) : rows.getFirst();
    fill(selection, rows, (row, column) -> selection.sheet().cell(top, column).text());
  }

  /** Puts one typed value in every selected cell. */
  public static void all(Selection selection, String typed) {
    fill(selection, selection.selectedRows(), (row, column) -> typed);
  }

  /** All texts are worked out first, since two columns can show the same field. */
  private static void fill(
      Selection selection, List<Integer> rows, BiFunction<Integer, Integer, String> text) {
    Sheet sheet = selection.sheet();
    List<Runnable> entries = new ArrayList<>();
    for (int column = selection.firstColumn(); column <= selection.lastColumn(); column++) {
      for (int row : rows) {
        int at = column;
        SheetCell cell = sheet.cell(row, column);
        if (cell.kind() != SheetCell.Kind.FIXED
            && text.apply(row, column) instanceof String wanted
            && !wanted.equals(cell.text())) {
          entries.add(() -> Blocks.enter(sheet, row, at, wanted, NumberEntry.TYPED));
        }
      }
    }
    entries.forEach(Runnable::run);
  }

  private static String changed(SheetCell cell, DoubleUnaryOperator change) {
    // The periods of a table's rows are no amounts.
    return Double.isFinite(cell.value()) && !cell.unit().equals(SheetCell.OR_ALL)
        ? NumberText.format(change.applyAsDouble(cell.value()))
        : cell.text();
  }

  private static void changeSchedule(SheetCell cell, DoubleUnaryOperator change) {
    Replacements.Subject.of(cell.place()).ifPresent(subject -> subject.changeSchedule(change));
  }

  private static DoubleUnaryOperator operation(String typed) {
    Matcher parts = ARITHMETIC.matcher(typed);
    if (!parts.matches()) {
      throw new IllegalArgumentException(typed);
    }
    String sign = parts.group(1);
    BigDecimal operand = operand(sign, parts.group(2));
    return value -> {
      BigDecimal old = BigDecimal.valueOf(value);
      double result =
          (switch (sign) {
                case "/" -> old.divide(operand, DIGITS);
                case "+=" -> old.add(operand, DIGITS);
                case "-=" -> old.subtract(operand, DIGITS);
                default -> old.multiply(operand, DIGITS);
              })
              .doubleValue();
      if (Double.isInfinite(result)) {
        throw new BadInputException(
            NumberText.format(value) + " " + typed.strip() + " is too large");
      }
      return result;
    };
  }

  private static BigDecimal operand(String sign, String text) {
    if (sign.endsWith("=") && text.endsWith("%")) {
      throw new BadInputException("to change by a percentage, multiply: *110% adds 10%");
    }
    try {
      double number = NumberStyle.parsePlain(text);
      if (Double.isInfinite(number) || number == 0 && sign.equals("/")) {
        throw new BadInputException(sign + text + " has no result");
      }
      return BigDecimal.valueOf(number);
    } catch (CellException e) {
      throw new BadInputException(sign + " needs a number after it, as in " + sign + "1.2");
    }
  }
}
