package org.forebay.ui.run.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PartInitException;
import org.forebay.charts.browse.ViewFile;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.charts.ChartsView;
import org.forebay.ui.launch.Console;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class BrowsingTest {
  @AfterEach
  void close() {
    Planner.closeResults();
  }

  private static Menu menuOf(String button) {
    return Ui.find(Ui.window(), Button.class, one -> one.getText().startsWith(button)).getMenu();
  }

  private static RunFolder briefRun(Path study, Map<String, String> settings) {
    RunRequest request =
        RunRequest.of(StudyInput.load(study, settings))
            .withOptions(Map.of("iterations", "1"))
            .withScenarios(5);
    RunFolder run = new Runner(SolverCatalog.installed()).run(request, RunListener.SILENT);
    Workspace.refresh();
    Focus.selectRuns(study, List.of(run.path()));
    return run;
  }

  private static void waitForDriest() {
    Planner.chart(
        "the driest year is drawn",
        chart ->
            chart.chart().title().startsWith("Stored energy in percent")
                && chart.chart().series().stream()
                    .anyMatch(one -> one.name().matches("\\d{4} \\(driest\\)")));
  }

  @Test
  void aRunOpensOnItsSummaryAndItsDriestYearIsChartedSavedAndCopied() throws IOException {
    Path study = Planner.select("four-plants", "with-memory");
    RunFolder run = briefRun(study, Map.of("stages", "6"));
    ChartsView.open();
    Planner.waitForText(Ui.window(), "Warnings");
    Planner.waitForText(Ui.window(), "Deficit risk");

    Ui.tab("Browse");
    Planner.choose("Scenarios", "Historical years");
    Planner.chart(
        "the history is missed", chart -> chart.chart().title().contains("has yet to be"));
    Ui.click(Ui.window(), "Simulate the History");
    Planner.choose("Pick", "Driest");
    waitForDriest();
    Ui.expectDialog(
        "Save View",
        dialog -> {
          Ui.find(dialog, Text.class, any -> true).setText("Dry year");
          Ui.click(dialog, "OK");
        });
    Ui.menu(menuOf("Views"), "Save This View…");
    assertEquals(
        List.of("driest"), ViewFile.read(study.resolveSibling("views/Dry year.view")).scenarios());

    Planner.choose("Show", "Energy balance");
    Planner.choose("By", "Year");
    Planner.choose("As", "Table");
    Planner.waitForText(Ui.window(), "Energy balance, by year");
    Table table =
        Ui.find(
            Ui.window(),
            Table.class,
            one -> one.getMenu() != null && one.getColumn(0).getText().equals("Year"));
    Ui.menu(table.getMenu(), "Copy All");
    Clipboard clipboard = new Clipboard(table.getDisplay());
    String copied = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    assertTrue(copied.startsWith("Year\tHydro (MW)\t"), copied);
    assertEquals(table.getItemCount() + 1, copied.lines().count());

    Ui.menu(menuOf("Views"), "Dry year");
    waitForDriest();
    assertEquals(1, run.laterSimulations().size());
  }

  @Test
  void aStalledRunIsResumedWithoutItsGapAndNotWithAHigherLimit() throws IOException {
    RunFolder run = briefRun(Planner.select("dissertation", "furnas-tree-4"), Map.of());
    // Stalling takes hundreds of paths, so the summary is made to say that it did.
    Path summary = run.path().resolve("summary.json");
    Files.writeString(
        summary,
        Files.readString(summary).replace("\"counters\": {", "\"counters\": {\"stalled\": 1,"));
    Ui.expectDialog(
        "Resume",
        dialog -> {
          Planner.waitForText(dialog, "its bound no longer moved");
          assertEquals("0", Ui.field(dialog, "Relative gap", Text.class).getText());
          Text limit = Ui.field(dialog, "Iteration limit", Text.class);
          assertEquals("1", limit.getText());
          limit.setText("2");
          Ui.click(dialog, "Resume");
        });
    RunFolder resumed = Planner.run("Resume…");
    assertEquals(2, resumed.summary().orElseThrow().iterations());
    assertEquals("0", resumed.record().options().get("gap"));
  }

  @Test
  void theConsoleFollowsThroughMaximiseAndRestoreUntilItIsScrolled() throws PartInitException {
    String id = "org.forebay.ui.launch.console";
    Editors.page().showView(id);
    IViewReference view = Editors.page().findViewReference(id);
    StyledText text = Ui.find(Ui.window(), StyledText.class, any -> true);
    print(text, "first");
    Editors.page().toggleZoom(view);
    print(text, "maximised");
    Editors.page().toggleZoom(view);
    print(text, "restored");
    assertTrue(showsEnd(text));
    text.setTopIndex(0);
    Ui.send(text.getVerticalBar(), SWT.Selection);
    text.setTopIndex(0);
    print(text, "scrolled");
    assertFalse(showsEnd(text));
  }

  private static void print(StyledText text, String last) {
    Ui.pump();
    for (int line = 0; line < 80; line++) {
      Console.print("Test", last);
    }
    Ui.waitUntil("the lines are shown", () -> text.getText().endsWith(last));
  }

  private static boolean showsEnd(StyledText text) {
    return text.getLineIndex(text.getClientArea().height) >= text.getLineCount() - 2;
  }
}
