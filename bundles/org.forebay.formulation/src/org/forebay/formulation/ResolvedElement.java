package org.forebay.formulation;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/**
 * What a {@link Problem} cannot carry of one element, with its schedules resolved. Its kind and
 * fields go by their names in the tables. A list by stage may have one value for all.
 *
 * @param kind the name of its table
 * @param index its row there, from 0
 * @param texts its name, its choices, and the names of the elements that it refers to
 * @param numbers by stage; NaN if not given. A reference has the row of its target here, or -1
 * @param factors by load block and then stage
 * @param drawn the random entry that replaces a number, see {@link #entry}
 */
public record ResolvedElement(
    String kind,
    int index,
    Map<String, String> texts,
    Map<String, Values> numbers,
    Map<String, List<Values>> factors,
    Map<String, Integer> drawn)
    implements Serializable {
  /** An element that says nothing. */
  public static final ResolvedElement NONE =
      new ResolvedElement("", -1, Map.of(), Map.of(), Map.of(), Map.of());

  /** Random entries are finite, so this stands for no limit, and its negative for not given. */
  private static final double ENDLESS = 1e300;

  /** Copies the maps, sorted so that a run's input has one hash. */
  public ResolvedElement {
    texts = Collections.unmodifiableMap(new TreeMap<>(texts));
    numbers = Collections.unmodifiableMap(new TreeMap<>(numbers));
    factors = Collections.unmodifiableMap(new TreeMap<>(factors));
    drawn = Collections.unmodifiableMap(new TreeMap<>(drawn));
  }

  /** A field's value as a random entry. */
  public static double entry(double value) {
    return Double.isNaN(value) ? -ENDLESS : Math.min(value, ENDLESS);
  }

  static double fromEntry(double entry) {
    return entry <= -ENDLESS ? Double.NaN : entry >= ENDLESS ? Double.POSITIVE_INFINITY : entry;
  }

  /** Its name; empty if it has none. */
  public String name() {
    return text("name");
  }

  /** A field that holds a name or a choice; empty if it is not given. */
  public String text(String field) {
    return texts.getOrDefault(field, "");
  }

  /** The row of the element that a field refers to, or -1. */
  public int row(String field) {
    return (int) constant(field, -1);
  }

  /** A number that does not vary. */
  public double constant(String field, double otherwise) {
    return numbers.containsKey(field) ? number(field, 0) : otherwise;
  }

  /** A field that is a list of numbers. */
  public Values list(String field) {
    return numbers.getOrDefault(field, Values.EMPTY);
  }

  /** A field's own value at a step, before block factors and chance. */
  public double number(String field, int step) {
    Values values = Objects.requireNonNull(numbers.get(field), field);
    return values.get(step % values.size());
  }

  /** Whether it says anything of a field. */
  public boolean has(String field) {
    return numbers.containsKey(field) || factors.containsKey(field) || drawn.containsKey(field);
  }

  /** Its fields at a step, in the outcome with these random entries. */
  public FieldValues at(int step, Values random) {
    return new FieldValues(this, step, random, FieldValues.WHOLE_STAGE);
  }
}
