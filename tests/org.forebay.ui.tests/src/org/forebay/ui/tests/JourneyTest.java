package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.solver.Solution;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.plot.ChartControl;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** From the wizard to the charts, through the menus and fields alone. */
@ExtendWith(CleanWorkbench.class)
class JourneyTest {
  // With equal months, a constant inflow and a convex cost, the optimum empties the reservoir
  // evenly: 4,000 hm³ over 12 stages of 720 h, on top of an inflow of 400 m³/s.
  private static final double THERMAL_MW = 700 - 0.8 * (400 + 4000 / (12 * 720 * 0.0036));
  private static final double OPTIMUM =
      12 * 720 * (40 * THERMAL_MW + 0.1 * THERMAL_MW * THERMAL_MW);

  @AfterEach
  void closeCharts() {
    Editors.page().hideView(Editors.page().findViewReference("org.forebay.ui.charts.view"));
  }

  @Test
  void aNewStudyIsEditedSavedSolvedByEachSolverAndCancelled() {
    Path study = newStudy();
    Editing editing = Editing.active();
    Ui.type(editing.field("Stage hours"), "720");
    Ui.setClipboard("400,0\r\n".repeat(12));
    editing.page("Inflows").at(0, "Reservoir").paste();
    editing.page("System").type(0, "Maximum storage", "9000");
    assertEquals(9000, editing.context().system().getHydroPlants().getFirst().getMaxStorage());
    Ui.menu("Edit", "Undo");
    Ui.type(editing.page("Solver").field("Relative gap"), "1e-8");
    assertTrue(editing.editor().isDirty());
    Ui.menu("File", "Save");
    assertFalse(editing.editor().isDirty());
    Study saved = ModelFiles.loadStudy(study);
    assertEquals(
        List.of(720.0, 5000.0),
        List.of(
            saved.getStageHours(), saved.getSystem().getHydroPlants().getFirst().getMaxStorage()));

    for (String solver : List.of("sdp", "ddp", "sddp")) {
      Ui.menu("Run", "Run As", SolverCatalog.installed().descriptor(solver).label());
      assertEquals(
          OPTIMUM,
          finished(study, solver).summary().orElseThrow().objective(),
          1e-4 * OPTIMUM,
          solver);
      Ui.waitUntil("it opens on its summary", () -> Ui.text(Ui.window()).contains("Deficit risk"));
      Ui.tab("Charts");
      double[] evenly =
          IntStream.rangeClosed(0, 12).mapToDouble(month -> 100 - 100 * month / 12.0).toArray();
      assertArrayEquals(evenly, Editing.plotted(Ui.window(), "Storage", values -> true), 1, solver);
      if (!solver.equals("sdp")) {
        double[] bounds = Editing.plotted(Ui.window(), "Lower bound", values -> true);
        assertEquals(OPTIMUM, bounds[bounds.length - 1], 1e-6 * OPTIMUM, solver);
      }
      closeCharts();
    }

    Editors.open(study);
    Ui.type(editing.field("Relative gap"), "0");
    Ui.type(editing.field("Iteration limit"), "100000000");
    editing.tool("Run");
    Ui.waitUntil(
        "the convergence chart grows",
        () ->
            Ui.all(Ui.window(), ChartControl.class).stream()
                .anyMatch(
                    chart ->
                        chart.chart().series().stream()
                            .anyMatch(series -> series.y().size() > 30)));
    Menu run =
        Ui.items(Ui.window().getMenuBar()).stream()
            .filter(item -> Ui.label(item).equals("Run"))
            .findFirst()
            .orElseThrow()
            .getMenu();
    Ui.menu(
        run,
        Ui.items(run).stream()
            .map(Ui::label)
            .filter(label -> label.startsWith("Stop"))
            .findFirst()
            .orElseThrow());
    Ui.waitUntil("the run is listed", () -> Workspace.runsOf(study).size() == 4);
    RunFolder cancelled = finished(study, "sddp");
    assertEquals(Solution.Status.CANCELLED, cancelled.summary().orElseThrow().status());
    assertTrue(cancelled.hasPolicy());
  }

  @Test
  void oneClickOnTheWelcomePageSolvesAnExampleAndShowsItsCharts() {
    Ui.menu("Help", "Welcome");
    Ui.click(
        Ui.find(Ui.window(), Label.class, title -> title.getText().equals("Dissertation"))
            .getParent()
            .getParent(),
        "Open and Run");
    Path study = Workspace.root().resolve("Examples/dissertation/barra-bonita-linear.study");
    assertEquals("barra-bonita-linear.study", Editing.active().editor().getTitle());
    Ui.waitUntil("it opens on its summary", () -> Ui.text(Ui.window()).contains("Deficit risk"));
    Ui.tab("Charts");
    double[] storage = Editing.plotted(Ui.window(), "Storage", values -> values.length == 13);
    // It starts full, and the refill penalty makes it end full.
    assertArrayEquals(new double[] {100, 100}, new double[] {storage[0], storage[12]}, 1e-3);
    assertEquals(1, RunFolder.runsOf(study).size());
  }

  private static Path newStudy() {
    Ui.expectDialog(
        "New Study",
        wizard -> {
          Ui.field(wizard, "Name", Text.class).setText("a/b");
          assertFalse(
              Ui.find(wizard, Button.class, button -> button.getText().endsWith("Finish"))
                  .isEnabled());
          Ui.field(wizard, "Name", Text.class).setText("Journey");
          Ui.choose(
              Ui.field(wizard, "Project", Combo.class), "A new project, named after the study");
          Ui.field(wizard, "Start", Text.class).setText("05/2030");
          Ui.click(wizard, "Finish");
        });
    Ui.menu("File", "New Study…");
    return Workspace.root().resolve("Journey/Journey.study");
  }

  /** The newest run, once it is this solver's, has ended and has the focus. */
  private static RunFolder finished(Path study, String solver) {
    Supplier<Optional<RunFolder>> newest =
        () ->
            RunFolder.runsOf(study).stream()
                .findFirst()
                .map(RunFolder::open)
                .filter(
                    run ->
                        run.record().solver().equals(solver)
                            && run.state() == RunFolder.State.FINISHED
                            && Focus.current().runs().equals(List.of(run.path())));
    Ui.waitUntil(solver + " has finished", () -> newest.get().isPresent());
    return newest.get().orElseThrow();
  }
}
