package org.forebay.guards;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares today's JSON with a release's. Fields may be added, but none may go or change type. */
final class Answers {
  /** Relative. The numerics may change the last digits, but not the optimum. */
  private static final double TOLERANCE = 1e-6;

  /** Begins a pin on a list in which the release gave items by mistake. */
  private static final String EMPTY = "empty=";

  private Answers() {}

  /**
   * @param pinned paths such as history.0.seconds or changes.*.text, whose values must also stay;
   *     one that ends in ~0.01 has that tolerance
   */
  static List<String> breaches(JsonElement released, JsonElement now, List<String> pinned) {
    Set<String> lost = fields(released);
    lost.removeAll(fields(now));
    List<String> breaches = new ArrayList<>();
    for (String pin : pinned.stream().filter(word -> word.startsWith(EMPTY)).toList()) {
      String path = pin.substring(EMPTY.length());
      lost.removeIf(field -> field.startsWith("." + path + "["));
      if (!select(now, path + ".*").isEmpty()) {
        breaches.add(path + " should be empty");
      }
    }
    lost.forEach(field -> breaches.add("no longer has " + field));
    for (String pin : pinned.stream().filter(word -> !word.startsWith(EMPTY)).toList()) {
      String[] parts = pin.split("~", 2);
      String path = parts[0];
      double tolerance = parts.length > 1 ? Double.parseDouble(parts[1]) : TOLERANCE;
      List<JsonElement> before = select(released, path);
      List<JsonElement> after = select(now, path);
      if (before.isEmpty()) {
        breaches.add("the release's answer has no " + path);
      } else if (before.size() != after.size()
          || !IntStream.range(0, before.size())
              .allMatch(k -> agree(before.get(k), after.get(k), tolerance))) {
        breaches.add(path + " was " + before + ", and is " + after);
      }
    }
    return breaches;
  }

  private static Set<String> fields(JsonElement json) {
    Set<String> fields = new TreeSet<>();
    collect(json, "", fields);
    return fields;
  }

  /** The path of every field, and again with its type unless it is null. */
  private static void collect(JsonElement json, String path, Set<String> fields) {
    fields.add(path);
    if (json.isJsonObject()) {
      fields.add(path + " as an object");
      // What a solver counts is its own affair, and changes with its algorithm.
      if (!path.endsWith(".counters")) {
        json.getAsJsonObject()
            .asMap()
            .forEach((name, value) -> collect(value, path + "." + name, fields));
      }
    } else if (json.isJsonArray()) {
      fields.add(path + " as an array");
      for (JsonElement item : json.getAsJsonArray()) {
        // A list of sentences may become empty.
        if (item.isJsonObject()) {
          collect(item, path + "[" + identity(item.getAsJsonObject()) + "]", fields);
        }
      }
    } else if (json.isJsonPrimitive()) {
      boolean flag = json.getAsJsonPrimitive().isBoolean();
      fields.add(path + (isNumber(json) ? " as a number" : flag ? " as a flag" : " as text"));
    }
  }

  /** An item with an id or a name, such as a solver or its option, must itself stay in its list. */
  private static String identity(JsonObject item) {
    return Stream.of("id", "name")
        .filter(item::has)
        .findFirst()
        .map(key -> item.get(key).toString())
        .orElse("");
  }

  private static List<JsonElement> select(JsonElement json, String path) {
    Stream<JsonElement> found = Stream.of(json);
    for (String step : path.split("\\.")) {
      found = found.flatMap(parent -> children(parent, step));
    }
    return found.toList();
  }

  /** In an array, a step is *, a position, or an item's id or name. */
  private static Stream<JsonElement> children(JsonElement parent, String step) {
    if (parent.isJsonObject()) {
      return Stream.ofNullable(parent.getAsJsonObject().get(step));
    }
    Stream<JsonElement> items =
        parent.isJsonArray() ? parent.getAsJsonArray().asList().stream() : Stream.empty();
    if (step.matches("\\d+")) {
      return items.skip(Integer.parseInt(step)).limit(1);
    }
    return items.filter(
        item ->
            step.equals("*")
                || item.isJsonObject()
                    && identity(item.getAsJsonObject()).equals('"' + step + '"'));
  }

  private static boolean agree(JsonElement before, JsonElement after, double tolerance) {
    return isNumber(before) && isNumber(after)
        ? Math.abs(after.getAsDouble() - before.getAsDouble())
            <= tolerance * Math.abs(before.getAsDouble())
        : before.equals(after);
  }

  private static boolean isNumber(JsonElement json) {
    return json.isJsonPrimitive() && json.getAsJsonPrimitive().isNumber();
  }
}
