package org.forebay.ui.run.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.forebay.engine.runs.RunFolder;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.launch.BackgroundWork;
import org.forebay.ui.plot.ChartControl;
import org.forebay.ui.tests.support.Ui;

/** What a planner does around a run. */
final class Planner {
  static final String DDP = "Dual dynamic programming (DDP)";
  static final String SDP = "Stochastic dynamic programming (SDP)";

  private Planner() {}

  /** Copies a folder of examples into a new project, and selects one of its studies. */
  static Path select(String folder, String name) throws IOException {
    Path examples = Path.of(System.getProperty("forebay.examples"), folder);
    Path project = Ui.newProject(name);
    try (Stream<Path> files = Files.walk(examples)) {
      for (Path file :
          files
              .filter(path -> path.toString().endsWith(".system") || path.endsWith(name + ".study"))
              .toList()) {
        Path copy = project.resolve(examples.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    Path study = project.resolve(name + ".study");
    Workspace.refresh();
    Focus.selectStudy(study);
    return study;
  }

  static void waitForWork() {
    Ui.waitUntil(
        "the work ends", () -> Job.getJobManager().find(BackgroundWork.FAMILY).length == 0);
    Ui.pump();
  }

  /**
   * Picks an item of the Run menu, and gives the run that is selected once it has done its work.
   */
  static RunFolder run(String... item) {
    Ui.menu(Stream.concat(Stream.of("Run"), Stream.of(item)).toArray(String[]::new));
    waitForWork();
    return RunFolder.open(Focus.current().runs().getFirst());
  }

  /** Waits for a chart on screen. */
  static ChartControl chart(String what, Predicate<ChartControl> which) {
    Ui.waitUntil(what, () -> Ui.all(Ui.window(), ChartControl.class).stream().anyMatch(which));
    return Ui.find(Ui.window(), ChartControl.class, which);
  }

  static ChartControl chartWith(String series) {
    return chart(series + " is plotted", chart -> chart.plotted(series).length > 0);
  }

  static void choose(String list, String item) {
    Ui.waitUntil(
        item + " is offered",
        () ->
            Ui.all(Ui.window(), Combo.class).stream().anyMatch(combo -> combo.indexOf(item) >= 0));
    Ui.choose(Ui.field(Ui.window(), list, Combo.class), item);
  }

  static void waitForText(Control root, String text) {
    Ui.waitUntil("it says " + text, () -> Ui.text(root).contains(text));
  }

  /** Runs the selected study from Run Configurations, with labels and values of options in turn. */
  static void configure(String name, String... options) {
    Ui.expectDialog(
        "Run Configurations",
        dialog -> {
          waitForText(dialog, options[0]);
          Ui.field(dialog, "Name", Text.class).setText(name);
          for (int k = 0; k < options.length; k += 2) {
            Ui.field(dialog, options[k], Text.class).setText(options[k + 1]);
          }
          Ui.click(dialog, "Run");
        });
    Ui.menu("Run", "Run Configurations…");
  }

  static void closeResults() {
    Job.getJobManager().cancel(BackgroundWork.FAMILY);
    waitForWork();
    Stream.of(Editors.page().getViewReferences())
        .filter(view -> view.getId().matches(".*\\.(charts|reports|launch)\\..*"))
        .forEach(Editors.page()::hideView);
  }
}
