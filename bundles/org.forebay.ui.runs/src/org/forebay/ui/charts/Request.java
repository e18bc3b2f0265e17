package org.forebay.ui.charts;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the planner has asked to see. A choice that the runs do not offer gives way to the first.
 *
 * @param runs run folders
 * @param choices by selector, the text of the chosen item
 */
record Request(List<Path> runs, Map<Selector, String> choices) {

  /** A list above the charts. */
  enum Selector {
    CHART("Chart"),
    PLANT("Plant"),
    MONTH("Month"),
    STAGE("Stage from"),
    AREA("Area"),
    QUANTITY("Quantity"),
    ELEMENT("Element"),
    BLOCK("Block"),
    SCENARIOS("Scenarios");

    private final String label;

    Selector(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }
  }

  Request choosing(Selector selector, String item) {
    Map<Selector, String> changed = new HashMap<>(choices);
    changed.put(selector, item);
    return new Request(runs, Map.copyOf(changed));
  }

  /** The index of the chosen item among those on offer. */
  int chosen(Selector selector, List<String> items) {
    return Math.max(0, items.indexOf(choices.getOrDefault(selector, "")));
  }
}
