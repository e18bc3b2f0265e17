package org.forebay.io.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.model.Numbers;

/** A change of a number, such as *1.2 or +10: it becomes factor x itself + term. */
record Adjustment(double factor, double term) {
  /** An operator, and what it takes. A minus alone is a number's sign. */
  static final Pattern FORM = Pattern.compile("([*×/+]=?|-=|-(?=.*%$))\\s*(.*)");

  /**
   * Empty for text that is no change. Faults are {@link CellException}s.
   *
   * @param inPercent whether the number is itself a percentage, so that +5% adds 5 to it
   */
  static Optional<Adjustment> of(String text, boolean inPercent) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    char operator = form.group(1).charAt(0);
    boolean adds = operator == '+' || operator == '-';
    String operand = adds && inPercent ? form.group(2).replace("%", "") : form.group(2);
    double number = NumberStyle.PROBABLY_POINT.parse(operand) * (operator == '-' ? -1 : 1);
    if (Double.isInfinite(number) || operator == '/' && number == 0) {
      throw new CellException(text, "gives no finite number");
    }
    if (adds) {
      return Optional.of(
          operand.endsWith("%") ? new Adjustment(1 + number, 0) : new Adjustment(1, number));
    }
    return Optional.of(new Adjustment(operator == '/' ? 1 / number : number, 0));
  }

  /** A gap stays one, and so does "no limit" unless the factor is zero. 0.1 x 3 is 0.3. */
  double of(double value) {
    double changed = factor == 0 && !Double.isNaN(value) ? term : factor * value + term;
    return Double.isFinite(changed) && changed != value
        ? new BigDecimal(changed, new MathContext(15)).doubleValue()
        : changed;
  }

  Numbers of(Numbers values) {
    return Numbers.of(values.stream().map(this::of).toArray());
  }
}
