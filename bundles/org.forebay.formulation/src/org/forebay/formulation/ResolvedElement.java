package org.forebay.formulation;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.forebay.solver.problem.Values;

/**
 * An element of a kind that a {@link Problem} cannot carry, with its schedules resolved. Its kind
 * and fields go by their names in the tables.
 *
 * @param kind the name of its table
 * @param texts its name, and those of the elements that it refers to
 * @param numbers one value for each stage, or one for all
 */
public record ResolvedElement(String kind, Map<String, String> texts, Map<String, Values> numbers)
    implements Serializable {
  /** Copies the maps, sorted so that a run's input has one hash. */
  public ResolvedElement {
    texts = Collections.unmodifiableMap(new TreeMap<>(texts));
    numbers = Collections.unmodifiableMap(new TreeMap<>(numbers));
  }

  /** A field that holds a name. */
  public String text(String field) {
    return Objects.requireNonNull(texts.get(field), field);
  }

  /** A field's value at a step. */
  public double number(String field, int step) {
    Values values = Objects.requireNonNull(numbers.get(field), field);
    return values.get(step % values.size());
  }
}
