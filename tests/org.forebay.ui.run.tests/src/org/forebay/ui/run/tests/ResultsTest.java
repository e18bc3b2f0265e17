package org.forebay.ui.run.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.ui.Focus;
import org.forebay.ui.charts.ChartsView;
import org.forebay.ui.plot.ChartControl;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ResultsTest {
  private static final double OPTIMUM = 17_823_243.41;

  @AfterEach
  void close() {
    Planner.closeResults();
  }

  @Test
  void comparedSolversAgreeWhereThePolicyGoes() throws IOException {
    Planner.select("dissertation", "furnas-tree-4");
    Ui.expectDialog(
        "Compare",
        dialog -> {
          assertFalse(
              Ui.find(dialog, Button.class, box -> box.getText().equals(Planner.DDP)).isEnabled());
          Ui.click(dialog, "Compare");
        });
    Ui.menu("Run", "Compare Solvers…");
    ChartControl curves = Planner.chartWith("sddp: Cuts");
    assertEquals(curves.plotted("sdp")[38], curves.plotted("sddp")[38], 1e-3 * OPTIMUM);
    Table policies =
        Ui.find(
            Ui.window(),
            Table.class,
            table ->
                table.getItemCount() > 0 && table.getItem(0).getText(0).equals("Mean cost ($)"));
    for (int run = 1; run <= 2; run++) {
      assertEquals(
          OPTIMUM,
          Double.parseDouble(policies.getItem(0).getText(run).replace(",", "")),
          1e-3 * OPTIMUM);
    }
    Planner.choose("Future cost at the end of", "Jul 2003");
    Planner.chart(
        "July is shown",
        chart -> chart.chart().title().equals("Future cost at the end of Jul 2003"));
  }

  @Test
  void aRunIsSimulatedOutOfSample() throws IOException {
    Planner.select("four-plants", "uncertain");
    Planner.configure("Brief", "Iteration limit", "2");
    Planner.waitForWork();
    RunFolder run = RunFolder.open(Focus.current().runs().getFirst());
    Ui.expectDialog(
        "Simulate",
        dialog -> {
          Ui.click(dialog, "Out of sample: fresh draws of the fitted model");
          Ui.field(dialog, "Scenarios", Text.class).setText("7");
          Ui.click(dialog, "Simulate");
        });
    Planner.run("Simulate…");
    Ui.waitUntil(
        "its charts are shown",
        () ->
            Ui.all(Ui.window(), Combo.class).stream()
                .anyMatch(list -> list.getText().startsWith("7 out-of-sample scenarios")));
    assertEquals(7, run.laterSimulations().getFirst().summary().scenarios());
  }

  @Test
  void aRunIsCertifiedSimulatedRepeatedAndReported() throws IOException {
    Planner.select("dissertation", "furnas-tree-4");
    RunFolder run = Planner.run("Run and Certify");
    assertEquals("true", run.record().options().get("certify"));
    assertTrue(
        run.summary().orElseThrow().upperBound() instanceof Double upper
            && upper >= OPTIMUM - 0.01);

    Ui.expectDialog(
        "Simulate",
        dialog -> {
          Planner.waitForText(dialog, "no flow history");
          Ui.field(dialog, "Scenarios", Text.class).setText("1");
          Ui.click(dialog, "Simulate");
        });
    Planner.run("Simulate…");
    // One scenario has no spread, so its line is not called a median.
    Planner.chartWith("Storage");
    assertEquals(1, run.laterSimulations().getFirst().summary().scenarios());

    List<String> said = new ArrayList<>();
    Ui.expectDialog("Report Written", dialog -> read(dialog, "Close", said));
    Planner.run("HTML Report of the Run");
    Ui.waitUntil("the report is announced", () -> said.size() == 1);
    assertTrue(Files.readString(run.path().resolve("report.html")).contains("1 sampled scenario"));

    Ui.expectDialog("Run Repeated", dialog -> read(dialog, "OK", said));
    Planner.run("Repeat and Check");
    Ui.waitUntil("the verdict is given", () -> said.size() == 2);
    assertTrue(said.getLast().contains("is identical"), said.getLast());
  }

  @Test
  void anyQuantityOfAWeeklyStudyIsChartedByBlock(@TempDir Path folder) throws IOException {
    Path study =
        Path.of(System.getProperty("forebay.examples")).resolveSibling("tests/highs/studies/wider");
    RunFolder run =
        new Runner(SolverCatalog.installed())
            .run(
                RunRequest.of(StudyInput.load(study))
                    .withSolver("sddp")
                    .withScenarios(20)
                    .withOut(folder.resolve("run")),
                RunListener.SILENT);
    Focus.selectRuns(study, List.of(run.path()));
    ChartsView.open();
    Ui.tab("Charts");
    Planner.chartWith("Demand");

    Planner.choose("Chart", "Generation mix");
    Planner.choose("Block", "night");
    ChartControl mix =
        Planner.chart("the night is shown", chart -> chart.chart().title().endsWith("(night)"));

    assertEquals(120, mix.plotted("Demand")[0], 1e-6);
    Ui.tab("Browse");
    Planner.choose("Show", "Renewable generation");
    Planner.choose("Block", "Each block");
    ChartControl sun = Planner.chartWith("night");

    assertEquals(0, sun.plotted("night")[0]);
    assertEquals("28 Jan 2030", sun.chart().x().text(sun.chart().series("night").x().get(0)));
  }

  private static void read(Shell dialog, String button, List<String> said) {
    said.add(Ui.text(dialog));
    Ui.click(dialog, button);
  }
}
