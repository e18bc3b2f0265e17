package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.Field;
import org.forebay.model.Schedules;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.plants.Schedule;

/** How large a kind of number may be, whatever its sign, for the solvers to handle it. */
enum Magnitude {
  /** A maximum on a flow or a power, which the demand or the water bounds anyway. */
  OPEN_LIMIT("a maximum", Double.POSITIVE_INFINITY, "inf"),
  STORAGE_LIMIT("a maximum storage", 1e30, "1e30"),
  MONEY("an amount of money", 1e30, "1e30"),
  VIOLATION_FACTOR("a violation factor", 1e6, "1e6"),
  QUANTITY("a quantity", 1e15, "1e15");

  private final String noun;
  private final double most;
  private final String mostText;

  Magnitude(String noun, double most, String mostText) {
    this.noun = noun;
    this.most = most;
    this.mostText = mostText;
  }

  /**
   * The size that the metamodel gives a field, or else the list that holds its element. A
   * schedule's values are of the kind of the field that they replace.
   */
  static Magnitude of(EObject element, EAttribute attribute) {
    Field own = Field.of(attribute);
    String size =
        (element instanceof Schedule schedule
                ? Schedules.replaced(schedule).orElse(own)
                : element instanceof DrawnValues drawn ? Schedules.target(drawn).orElse(own) : own)
            .detail("size");
    if (size.isEmpty() && element.eContainer() != null) {
      size = Field.of(element.eContainingFeature()).detail("size");
    }
    return named(size);
  }

  static Magnitude named(String size) {
    return size.isEmpty() ? QUANTITY : valueOf(size.toUpperCase(Locale.ROOT));
  }

  /** False for NaN, which is a gap or a fault of another kind. */
  boolean isExceededBy(double value) {
    return Math.abs(value) > most;
  }

  /** The cause for a number that was typed. */
  String refusal(double value) {
    return format(value) + " is too large: " + rule();
  }

  /** The cause for a number that follows from typed ones; {@code what} leads up to it. */
  String refusal(String what, double value) {
    return "%s %s, which is too large: %s".formatted(what, rounded(value), rule());
  }

  private String rule() {
    return "the solvers handle " + noun + " up to " + mostText + " in size";
  }

  private static String rounded(double value) {
    return Double.isFinite(value) ? format(Findings.rounded(value, 3)) : "infinity";
  }
}
