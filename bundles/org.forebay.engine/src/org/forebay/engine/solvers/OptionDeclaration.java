package org.forebay.engine.solvers;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.files.NumberText;
import org.forebay.solver.Options;

/**
 * A solver's option, as its extension declares it.
 *
 * @param min the least number allowed, or null
 * @param max the greatest number allowed, or null
 * @param choices empty unless the type is a choice
 */
public record OptionDeclaration(
    String name,
    String label,
    Type type,
    String defaultValue,
    @Nullable Double min,
    @Nullable Double max,
    String unit,
    String description,
    List<Choice> choices) {
  /** What values an option takes. */
  public enum Type {
    NUMBER,
    INTEGER,
    FLAG,
    CHOICE,
    TEXT
  }

  /** One value of a choice: what is stored, and what is shown. */
  public record Choice(String value, String label) {}

  public OptionDeclaration {
    choices = List.copyOf(choices);
  }

  /** Why the text is not a value of this option, if it is not. */
  public Optional<String> fault(String text) {
    try {
      canonical(text);
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(e.reason());
    }
  }

  /** The text in the form that {@link Options} reads: 1e3 becomes 1000 for an integer. */
  public String canonical(String text) {
    String value = text.strip();
    return switch (type) {
      case TEXT -> text;
      case FLAG -> oneOf(List.of("true", "false"), value);
      case CHOICE -> oneOf(choices.stream().map(Choice::value).toList(), value);
      case NUMBER, INTEGER -> number(value);
    };
  }

  private String oneOf(List<String> allowed, String value) {
    return allowed.stream()
        .filter(value::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> refused(value, "one of " + String.join(", ", allowed)));
  }

  private String number(String value) {
    String canonical;
    try {
      BigDecimal number = new BigDecimal(value);
      canonical = type == Type.INTEGER ? Long.toString(number.longValueExact()) : value;
    } catch (NumberFormatException | ArithmeticException e) {
      throw refused(value, type == Type.INTEGER ? "a whole number" : "a number");
    }
    double size = Double.parseDouble(canonical);
    Double least = min;
    Double most = max;
    if (least != null && size < least) {
      throw refused(value, "at least " + NumberText.format(least));
    }
    if (most != null && size > most) {
      throw refused(value, "at most " + NumberText.format(most));
    }
    if (Double.isInfinite(size)) {
      throw refused(value, "a finite number");
    }
    return canonical;
  }

  private BadInputException refused(String value, String expected) {
    return new BadInputException(
        "", "option " + name, "must be " + expected + ", not \"" + value + "\"");
  }
}
