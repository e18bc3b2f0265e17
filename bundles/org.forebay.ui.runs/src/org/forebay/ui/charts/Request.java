package org.forebay.ui.charts;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forebay.charts.browse.ResultView;

/**
 * What the planner has asked to see. A choice that the runs do not offer gives way to the first.
 *
 * @param runs run folders
 * @param choices by selector of the standard charts, the text of the chosen item
 * @param view what the browser shows
 * @param saved whether the view is a saved one, which does not give way but says what is missing
 */
record Request(
    List<Path> runs, Tab tab, Map<Selector, String> choices, ResultView view, boolean saved) {
  static final Request NONE =
      new Request(List.of(), Tab.SUMMARY, Map.of(), ResultView.of(""), false);

  /** A page of the view. */
  enum Tab {
    SUMMARY("Summary"),
    CHARTS("Charts"),
    BROWSE("Browse");

    private final String label;

    Tab(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }
  }

  /** A list above the charts. */
  enum Selector {
    CHART("Chart"),
    PLANT("Plant"),
    MONTH("Month"),
    STAGE("Stage from"),
    AREA("Area"),
    QUANTITY("Show"),
    GROUP("Of"),
    PERIOD("By"),
    BLOCK("Block"),
    UNIT("In"),
    SHAPE("As"),
    SCENARIOS("Scenarios"),
    SCENARIO("Pick");

    private final String label;

    Selector(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }
  }

  Request of(List<Path> others) {
    return new Request(others, tab, choices, view, saved);
  }

  Request on(Tab other) {
    return new Request(runs, other, choices, view, saved);
  }

  Request browsing(ResultView other, boolean isSaved) {
    return new Request(runs, Tab.BROWSE, choices, other, isSaved);
  }

  Request choosing(Selector selector, String item) {
    Map<Selector, String> changed = new HashMap<>(choices);
    changed.put(selector, item);
    return new Request(runs, tab, Map.copyOf(changed), view, saved);
  }

  /** The index of the chosen item among those on offer. */
  int chosen(Selector selector, List<String> items) {
    return Math.max(0, items.indexOf(choices.getOrDefault(selector, "")));
  }
}
