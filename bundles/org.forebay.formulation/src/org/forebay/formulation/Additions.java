package org.forebay.formulation;

import java.util.List;

/**
 * The elements that a {@link Problem} cannot carry, in one stage.
 *
 * @param all of every kind
 * @param step the stage
 */
record Additions(List<ResolvedElement> all, int step) {
  /** One element's fields in the stage. */
  record Fields(ResolvedElement element, int step) {
    String name() {
      return element.text("name");
    }

    String text(String field) {
      return element.text(field);
    }

    double number(String field) {
      return element.number(field, step);
    }
  }

  List<Fields> of(String kind) {
    return all.stream()
        .filter(element -> element.kind().equals(kind))
        .map(element -> new Fields(element, step))
        .toList();
  }
}
