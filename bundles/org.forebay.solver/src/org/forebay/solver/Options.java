package org.forebay.solver;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A solver's options as text. A solver receives every option that its extension declares, checked
 * against the declaration, with defaults filled in.
 *
 * @param values by option name
 */
public record Options(Map<String, String> values) implements Serializable {

  /** Copies the map, sorted by name. */
  public Options {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** These options with one set. */
  public Options with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(name, value);
    return new Options(changed);
  }

  /** An option of type {@code text} or {@code choice}. */
  public String text(String name) {
    if (!values.containsKey(name)) {
      throw new IllegalArgumentException("The solver's extension declares no option " + name);
    }
    return values.getOrDefault(name, "");
  }

  /** An option of type {@code number}. */
  public double number(String name) {
    return Double.parseDouble(text(name));
  }

  /** An option of type {@code integer}. */
  public long integer(String name) {
    return Long.parseLong(text(name));
  }

  /** An option of type {@code flag}. */
  public boolean flag(String name) {
    return Boolean.parseBoolean(text(name));
  }
}
