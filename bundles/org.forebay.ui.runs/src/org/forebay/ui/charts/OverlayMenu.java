package org.forebay.ui.charts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;

/** Lists the runs of the selected study, to lay them over each other. */
final class OverlayMenu {
  private OverlayMenu() {}

  static List<Path> candidates() {
    Focus focus = Focus.current();
    Path study = focus.study();
    return study == null
        ? List.of()
        : Stream.concat(Workspace.runsOf(study).stream(), focus.runs().stream())
            .distinct()
            .toList();
  }

  static void fill(Menu menu) {
    List<Path> shown = Focus.current().runs();
    for (Path run : candidates()) {
      MenuItem item = new MenuItem(menu, SWT.CHECK);
      item.setText(Widgets.literal(String.valueOf(run.getFileName())));
      item.setSelection(shown.contains(run));
      item.setEnabled(!shown.equals(List.of(run)));
      item.addListener(SWT.Selection, event -> toggle(run));
    }
  }

  private static void toggle(Path run) {
    Path study = Focus.current().study();
    List<Path> runs = new ArrayList<>(Focus.current().runs());
    if (!runs.remove(run)) {
      runs.add(run);
    }
    if (study != null) {
      Focus.selectRuns(study, runs);
    }
  }
}
