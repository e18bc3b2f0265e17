package org.forebay.ui.run.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.forebay.engine.runs.RunFolder;
import org.forebay.files.AtomicFiles;
import org.forebay.solver.Solution;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.plot.ChartControl;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class LaunchingTest {
  @AfterEach
  void close() {
    Planner.closeResults();
  }

  @Test
  void runsAreChartedOverlaidAndTabulated() throws IOException {
    Planner.select("dissertation", "barra-bonita-quadratic");
    Planner.run("Run As", Planner.SDP);
    Planner.run("Run As", Planner.DDP);
    Ui.tab("Charts");
    Planner.waitForText(Ui.window(), "ddp-2: Converged · lower bound 30,802");
    assertEquals(341.75, Planner.chartWith("Outflow").plotted("Outflow")[5], 0.5);

    Ui.menu(
        Ui.find(Ui.window(), Button.class, button -> button.getText().startsWith("Overlay"))
            .getMenu(),
        "sdp-1");
    ChartControl both = Planner.chartWith("sdp-1: Storage");
    assertArrayEquals(both.plotted("ddp-2: Storage"), both.plotted("sdp-1: Storage"), 1);

    Planner.choose("Chart", "Decision table");
    Planner.choose("Month", "Jul 2003");
    Planner.chart(
        "July's decisions are shown",
        chart -> chart.chart().title().startsWith("Decision by storage at the start of Jul 2003"));
    Ui.click(Ui.window(), "Table");
    Table table =
        Ui.find(
            Ui.window(),
            Table.class,
            one -> one.getColumnCount() > 0 && one.getColumn(0).getText().equals("Storage (hm³)"));
    assertEquals("569", table.getItem(0).getText(0));
    assertTrue(
        Ui.find(Ui.window(), StyledText.class, text -> true).getText().contains("Iteration 1 "));
  }

  @Test
  void aStoppedRunKeepsItsPolicyAndGoesOn() throws IOException {
    Planner.select("four-plants", "uncertain");
    Planner.configure("Endless", "Relative gap", "0", "Iteration limit", "20000");
    int seen = Planner.chartWith("Objective").plotted("Objective").length;
    Planner.chart("the bounds grow", chart -> chart.plotted("Objective").length > seen);
    Ui.click(Ui.window(), "Stop");
    Planner.waitForWork();
    RunFolder run = RunFolder.open(Focus.current().runs().getFirst());
    assertEquals(Solution.Status.CANCELLED, run.summary().orElseThrow().status());
    Ui.tab("Charts");
    Focus.selectPlant("Caconde");
    Planner.chart(
        "the plant is followed",
        chart ->
            chart.chart().title().contains("Caconde") && chart.plotted("Future cost").length > 0);

    int limit = run.summary().orElseThrow().iterations() + 2;
    Ui.expectDialog(
        "Resume",
        dialog -> {
          Ui.field(dialog, "Iteration limit", Text.class).setText(String.valueOf(limit));
          Ui.click(dialog, "Resume");
        });
    assertEquals(limit, Planner.run("Resume…").summary().orElseThrow().iterations());
  }

  @Test
  void theDialogExplainsRefusalsAndHistoryRepeatsAConfiguration() throws IOException {
    Planner.select("dissertation", "furnas-tree-4");
    Ui.expectDialog(
        "Run Configurations",
        dialog -> {
          Planner.waitForText(dialog, "more than one inflow scenario");
          Button run = Ui.find(dialog, Button.class, button -> button.getText().equals("Run"));
          assertTrue(run.isEnabled());
          Ui.field(dialog, "Iteration limit", Text.class).setText("many");
          assertFalse(run.isEnabled());
          Ui.click(dialog, Planner.DDP);
          assertFalse(run.isEnabled());
          Ui.click(dialog, "Cancel");
        });
    Ui.menu("Run", "Run Configurations…");

    Planner.configure("Two iterations", "Iteration limit", "2", "Relative gap", "0,000001");
    Planner.waitForWork();
    RunFolder again = Planner.run("Run History", "1 Two iterations");
    assertEquals("sddp-2", again.name());
    assertEquals(2, again.summary().orElseThrow().iterations());
    assertEquals("0.000001", again.record().options().get("gap"));
  }

  @Test
  void aConfigurationOfTheFirstFormatStillRuns() throws Exception {
    Path study = Planner.select("dissertation", "caconde-linear");
    Path frozen =
        Path.of(
            System.getProperty("forebay.root"),
            "tests/org.forebay.ui.run.tests/frozen/format-1.launch");
    Path place =
        Files.createDirectories(
            DebugPlugin.getDefault().getStateLocation().toPath().resolve(".launches"));
    Files.writeString(
        place.resolve("Frozen.launch"),
        Files.readString(frozen).replace("PROJECT", study.getParent().getFileName().toString()));
    DebugPlugin.getDefault()
        .getLaunchManager()
        .getLaunchConfiguration("<launchConfiguration local=\"true\" path=\"Frozen\"/>")
        .launch("run", new NullProgressMonitor(), false, false);
    RunFolder run = RunFolder.open(RunFolder.runsOf(study).getFirst());
    assertEquals("7", run.record().options().get("iterations"));
    assertEquals(209.6, run.summary().orElseThrow().objective(), 1e-6);
  }

  @Test
  void aDamagedRunIsExplained() throws IOException {
    Planner.select("dissertation", "furnas-linear");
    Path run = Planner.run("Run").path();
    Planner.waitForText(Ui.window(), "Violated limits");
    AtomicFiles.write(run.resolve("summary.json"), "{");
    Workspace.refresh();
    Planner.chart(
        "the damage is named",
        chart -> chart.chart().isMessage() && chart.chart().title().contains("summary.json"));
  }
}
