package org.forebay.engine.export;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** A program in MathOptFormat. */
final class MathOptFormat {
  private MathOptFormat() {}

  static JsonObject of(FlatProgram program) {
    JsonArray variables = new JsonArray();
    JsonArray constraints = new JsonArray();
    for (FlatProgram.Constraint row : program.rows) {
      JsonArray terms = new JsonArray();
      for (int k = 0; k < row.columns().length; k++) {
        terms.add(term(program, row.columns()[k], row.factors()[k]));
      }
      constraints.add(
          object(
              "name", row.name(),
              "function", object("type", "ScalarAffineFunction", "terms", terms, "constant", 0.0),
              "set",
                  set(
                      row.equal() ? row.bound() : Double.NEGATIVE_INFINITY,
                      ModelExport.finite(row.bound(), row.name()))));
    }
    for (FlatProgram.Unknown column : program.columns) {
      variables.add(object("name", column.name()));
      if (Double.isFinite(column.low()) || Double.isFinite(column.high())) {
        constraints.add(
            object(
                "function", object("type", "Variable", "name", column.name()),
                "set", set(column.low(), column.high())));
      }
    }
    return object(
        "version",
        object("major", 1, "minor", 0),
        "variables",
        variables,
        "objective",
        object("sense", "min", "function", objective(program)),
        "constraints",
        constraints);
  }

  private static JsonObject objective(FlatProgram program) {
    JsonArray terms = new JsonArray();
    program.objective.linear().forEach((column, cost) -> terms.add(term(program, column, cost)));
    double constant = program.objective.constant();
    if (program.objective.squares().isEmpty()) {
      return object("type", "ScalarAffineFunction", "terms", terms, "constant", constant);
    }
    JsonArray squares = new JsonArray();
    for (var square : program.objective.squares().entrySet()) {
      // The terms are those of Q in x'Qx / 2.
      String name = program.columns.get(square.getKey()).name();
      squares.add(
          object("coefficient", 2 * square.getValue(), "variable_1", name, "variable_2", name));
    }
    return object(
        "type",
        "ScalarQuadraticFunction",
        "affine_terms",
        terms,
        "quadratic_terms",
        squares,
        "constant",
        constant);
  }

  private static JsonObject term(FlatProgram program, int column, double factor) {
    return object("coefficient", factor, "variable", program.columns.get(column).name());
  }

  private static JsonObject set(double low, double high) {
    if (low == high) {
      return object("type", "EqualTo", "value", low);
    } else if (Double.isInfinite(low)) {
      return object("type", "LessThan", "upper", high);
    } else if (Double.isInfinite(high)) {
      return object("type", "GreaterThan", "lower", low);
    }
    return object("type", "Interval", "lower", low, "upper", high);
  }

  /** An object from keys and values in turn. A value is JSON, a number or text. */
  static JsonObject object(Object... entries) {
    JsonObject object = new JsonObject();
    for (int k = 0; k < entries.length; k += 2) {
      String key = String.valueOf(entries[k]);
      if (entries[k + 1] instanceof JsonElement element) {
        object.add(key, element);
      } else if (entries[k + 1] instanceof Number number) {
        ModelExport.finite(number.doubleValue(), "a " + key);
        object.addProperty(key, number);
      } else {
        object.addProperty(key, String.valueOf(entries[k + 1]));
      }
    }
    return object;
  }
}
