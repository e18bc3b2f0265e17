package org.forebay.ui.manual;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which place in the manual explains a screen. */
final class Topics {
  /** For a screen that has no place of its own. */
  static final String USUAL = "docs/workbench.md";

  /** By a part's id, a dialog's title, or the title of a tab with or without the one it lies in. */
  private static final Map<String, String> PLACES = new HashMap<>();

  static {
    add("tutorial.md", "org.forebay.ui.welcome", "New Study");
    add("workbench.md#workspace-and-projects", "org.forebay.ui.navigator");
    add("editing.md#problems-and-fixes", "org.forebay.ui.problems");
    add("workbench.md#editors", "org.forebay.ui.editor.study", "org.forebay.ui.editor.system");
    add("model.md", "Study");
    add("model.md#time", "Calendar");
    add("model.md#costs", "Reservoirs");
    add("model.md#values-that-vary", "Schedules");
    add("run-folders.md#a-terminal-cost-from-another-run", "From another run");
    add("editing.md#what-is-shown-is-what-is-solved", "As used");
    add("model.md#inflow-models", "Inflows");
    add("model.md#water-and-power", "Demand", "Load blocks", "Network/Areas");
    add("tables.md#values-left-to-chance", "Other outcomes");
    add("tables.md#hydro", "Hydro");
    add("tables.md#thermal", "Thermal");
    add("tables.md#deficit", "Deficit");
    add("inflows.md#in-the-workbench", "Import a Flow History");
    add("tables.md", "Import a Spreadsheet", "Export to a Spreadsheet");
    add("inflows.md", "History");
    add("inflows.md#judging-a-fit", "org.forebay.ui.imports.fit");
    add("methods.md", "Solver");
    add("planes.md", "Hydro/Planes", "Replace Head Models by Planes");
    add("elements.md#rivers", "Hydro/Waterways");
    add("elements.md#power", "Renewables", "Batteries", "Markets", "Network");
    add("elements.md#stocks", "Stocks");
    add("elements.md#your-own-constraints", "Constraints");
    add("diagrams.md#the-network", "Overview/Network");
    add("diagrams.md#the-rivers", "Overview/Rivers");
    add("diagrams.md#groups", "Overview/Groups");
    add("diagrams.md#supply-and-demand", "Overview/Supply and demand");
    add("diagrams.md#finding-anything", "Find");
    add("newave.md", "Import a NEWAVE Deck", "org.forebay.ui.report");
    add("jade.md", "Import a JADE Folder");
    add("charts.md#results", "org.forebay.ui.charts.view");
    add("summary.md", "org.forebay.ui.charts.view/Summary");
    add(
        "charts.md#running-in-the-workbench",
        "org.forebay.ui.launch.console",
        "Run Configurations",
        "Simulate");
    add("run-folders.md#stopping-and-resuming", "Resume");
    add("comparing.md", "org.forebay.ui.reports.comparison", "Compare");
    add(
        "versions.md",
        "org.forebay.ui.versioning.versions",
        "Snapshot",
        "Set Remote",
        "Clone",
        "Sign In",
        "Import",
        "Export");
    add("versions.md#runs", "org.forebay.ui.versioning.runs");
    add("versions.md#merging", "Merge");
    add("installing.md#third-party-solvers", "Solvers");
  }

  private Topics() {}

  private static void add(String place, String... screens) {
    List.of(screens).forEach(screen -> PLACES.put(screen, "docs/" + place));
  }

  static Collection<String> places() {
    return PLACES.values();
  }

  /**
   * The innermost screen that has a place decides.
   *
   * @param path a part or a dialog, and then the tabs in front, each within the one before
   */
  static String of(List<String> path) {
    for (int k = path.size() - 1; k >= 0; k--) {
      String within = k > 0 ? path.get(k - 1) + "/" + path.get(k) : "";
      String key = PLACES.containsKey(within) ? within : path.get(k);
      if (PLACES.containsKey(key)) {
        return PLACES.get(key);
      }
    }
    return USUAL;
  }
}
