package org.forebay.ui.imports.tests;

import static org.forebay.ui.imports.tests.WizardPages.finish;
import static org.forebay.ui.imports.tests.WizardPages.finishButton;
import static org.forebay.ui.imports.tests.WizardPages.tab;
import static org.forebay.ui.imports.tests.WizardPages.tabText;
import static org.forebay.ui.imports.tests.WizardPages.type;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.PlantSeries;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.plot.ChartControl;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ImportWizardsTest {
  private static final Path ROOT = Path.of(System.getProperty("forebay.root"));
  private static final Path MEAN_YEAR = ROOT.resolve("examples/four-plants/mean-year.study");

  @TempDir Path outside;

  @Test
  void anExportedWorkbookImportsAsTheSameStudy() throws IOException {
    Path study = copyInto(Ui.newProject("Export"));
    Path workbook = outside.resolve("Basin.xlsx");
    Ui.expectDialog(
        "Export to a Spreadsheet",
        dialog -> {
          type(dialog, "To", workbook.toString());
          finish(dialog);
        });
    Ui.menu("File", "Export", "Spreadsheet…");

    Ui.expectDialog(
        "Import a Spreadsheet",
        dialog -> {
          type(dialog, "From", workbook.toString());
          assertTrue(tabText(dialog, "Summary").contains("Hydro plants: 4"));
          Table hydro = Ui.all(tab(dialog, "Tables"), Table.class).getFirst();
          assertEquals("Promissão", hydro.getItem(1).getText(0));
          type(dialog, "as", "mean");
          assertFalse(finishButton(dialog).isEnabled(), "that name is taken");
          type(dialog, "as", "again");
          finish(dialog);
        });
    Ui.menu("File", "Import", "Spreadsheet…");
    assertEquals(Files.readString(study), Files.readString(study.resolveSibling("again.study")));
  }

  @Test
  void aMisspeltColumnIsShownAndCannotBeImported() throws IOException {
    StudyFiles.write(StudyFiles.load(MEAN_YEAR), MEAN_YEAR, outside);
    Path hydro = outside.resolve("hydro.csv");
    Files.writeString(hydro, Files.readString(hydro).replace("max_turbined", "max_turbine"));
    Ui.expectDialog(
        "Import a Spreadsheet",
        dialog -> {
          type(dialog, "From", outside.toString());
          assertTrue(tabText(dialog, "Problem").contains("did you mean \"max_turbined\"?"));
          assertFalse(finishButton(dialog).isEnabled());
          Ui.click(dialog, "Cancel");
        });
    Ui.menu("File", "Import", "Spreadsheet…");
  }

  @Test
  void naturalFlowsBecomeAHistoryAModelAndAFitView() throws IOException {
    Path file = copyInto(Ui.newProject("Flows"));
    Path flows = Files.writeString(outside.resolve("flows.csv"), tenYears());
    Ui.expectDialog(
        "Import a Flow History",
        dialog -> {
          type(dialog, "Flows", flows.toString());
          Ui.waitUntil("a prompt", () -> tabText(dialog, "Preview").contains("series for Caconde"));
          Ui.choose(Ui.field(dialog, "Its series", Combo.class), "Pardo");
          Ui.choose(Ui.field(dialog, "Inflow model", Combo.class), "Long-term means");
          finish(dialog);
        });
    Ui.menu("File", "Import", "Flow History…");

    Study study = ModelFiles.loadStudy(file);
    assertEquals(1991, study.getHistory().getFirstYear());
    List<PlantSeries> means = ((KnownInflows) study.getInflows()).getSeries();
    assertEquals(200, means.get(1).getByMonth().get(0), "Promissão less Barra Bonita");
    assertEquals(50, means.get(2).getByMonth().get(0), "Caconde, from the series chosen");

    Ui.waitUntil("the fit", () -> Ui.text(Ui.window()).contains("1991-2000 beside"));
    Ui.waitUntil("the totals", () -> Ui.text(Ui.window()).contains("yearly inflow energy"));
    Focus.selectPlant("Furnas");
    ChartControl chart =
        Ui.find(Ui.window(), ChartControl.class, c -> c.chart().title().equals("Monthly mean"));
    double[] expected = IntStream.rangeClosed(1, 12).mapToDouble(month -> 900 + month).toArray();
    assertArrayEquals(expected, chart.plotted("Historical"), 1e-9);
    assertArrayEquals(expected, chart.plotted("Synthetic"), 1e-6);
  }

  @Test
  void dailyFlowsBecomeWeeksInAWeeklyStudy() throws IOException {
    Path file = Ui.newProject("Weeks").resolve("weekly.study");
    Files.copy(ROOT.resolve("bundles/org.forebay.model/test/format-2/weekly.study"), file);
    Workspace.refresh();
    Focus.selectStudy(file);
    var text = new StringBuilder("date,Alder");
    LocalDate.of(1991, 1, 1)
        .datesUntil(LocalDate.of(1994, 1, 1))
        .forEach(day -> text.append("\n" + day + "," + day.getDayOfYear()));
    Path flows = Files.writeString(outside.resolve("flows.csv"), text);
    Ui.expectDialog(
        "Import a Flow History",
        dialog -> {
          type(dialog, "Flows", flows.toString());
          Ui.choose(Ui.field(dialog, "Inflow model", Combo.class), "Historical outcomes");
          finish(dialog);
        });
    Ui.menu("File", "Import", "Flow History…");

    Ui.waitUntil("the fit", () -> Ui.text(Ui.window()).contains("weeks observed"));
    ChartControl chart =
        Ui.find(Ui.window(), ChartControl.class, c -> c.chart().title().equals("Weekly mean"));
    assertEquals(52, chart.plotted("Historical").length);
    assertEquals(11, chart.plotted("Synthetic")[1], 1e-6);
  }

  /** Odd years are 10 above their month's mean, and even years 10 below. */
  private static String tenYears() {
    var text = new StringBuilder("year;month;BARRA BONITA;Promissao;Pardo;Furnas\n");
    for (int year = 1991; year <= 2000; year++) {
      int swing = year % 2 == 1 ? 10 : -10;
      for (int month = 1; month <= 12; month++) {
        text.append(
            "%s;%s;%s;%s;%s;%s\n"
                .formatted(
                    year, month, 300 + swing, 500 + 2 * swing, 50 + swing, 900 + month + swing));
      }
    }
    return text.toString();
  }

  @Test
  void aFolderThatIsNoDeckIsRefused() {
    Ui.expectDialog(
        "Import a NEWAVE Deck",
        dialog -> {
          type(dialog, "Deck", outside.toString());
          assertTrue(tabText(dialog, "Problem").contains(outside.toString()));
          assertFalse(finishButton(dialog).isEnabled());
          Ui.click(dialog, "Cancel");
        });
    Ui.menu("File", "Import", "NEWAVE Deck…");
  }

  @Test
  void aDeckIsChosenAmongSeveral() throws IOException {
    for (String name : List.of("NW202006", "NW202007")) {
      Files.writeString(Files.createDirectory(outside.resolve(name)).resolve("dger.dat"), "cut");
    }
    Ui.expectDialog(
        "Import a NEWAVE Deck",
        dialog -> {
          type(dialog, "Deck", outside.toString());
          Ui.waitUntil("a prompt", () -> tabText(dialog, "Preview").contains("several decks"));
          Ui.choose(Ui.field(dialog, "Of several", Combo.class), "NW202007");
          assertTrue(tabText(dialog, "Problem").startsWith(outside.resolve("NW202007").toString()));
          Ui.click(dialog, "Cancel");
        });
    Ui.menu("File", "Import", "NEWAVE Deck…");
  }

  @Test
  void aTickedBasinOfARealDeckBecomesAStudyWithItsReport() throws IOException {
    Path deck = ROOT.resolve("../shared/data/newave-2023-10");
    assumeTrue(Files.isDirectory(deck), "../shared/data is absent");
    Path project = Ui.newProject("Deck");
    Focus.selectProject(project);
    Ui.expectDialog(
        "Import a NEWAVE Deck",
        dialog -> {
          type(dialog, "Stages", "12");
          Ui.choose(Ui.field(dialog, "Inflow model", Combo.class), "Long-term means");
          type(dialog, "Deck", deck.toString());
          type(dialog, "Months plant by plant", "3");
          Table basins = Ui.all(dialog, Table.class).getFirst();
          Ui.waitUntil("the basins", () -> basins.getItemCount() > 0);
          Stream.of(basins.getItems()).forEach(i -> i.setChecked(i.getText(0).equals("XINGO")));
          var tick = new Event();
          tick.detail = SWT.CHECK;
          basins.notifyListeners(SWT.Selection, tick);
          assertTrue(tabText(dialog, "Report").contains("Ignored:"));
          finish(dialog);
        });
    Ui.menu("File", "Import", "NEWAVE Deck…");
    Study study = ModelFiles.loadStudy(project.resolve("newave-2023-10.study"));
    assertEquals(12, study.getStages());
    assertEquals(7, study.getSystem().getHydroPlants().size());
    assertEquals(3, study.getDetailedStages());
    assertFalse(study.getSystem().getPlanes().isEmpty());
    assertTrue(Files.exists(project.resolve("newave-2023-10.import.txt")));
  }

  @Test
  void aRunFileOfAJadeFolderBecomesAStudyWithItsReport() throws IOException {
    Path run = ROOT.resolve("../shared/data/jade/test1/run2.csv");
    assumeTrue(Files.exists(run), "../shared/data is absent");
    Path project = Ui.newProject("New Zealand");
    Focus.selectProject(project);
    Ui.expectDialog(
        "Import a JADE Folder",
        dialog -> {
          type(dialog, "Weeks", "3");
          type(dialog, "From", run.toString());
          assertTrue(tabText(dialog, "Report").contains("11 equally likely outcomes"));
          finish(dialog);
        });
    Ui.menu("File", "Import", "JADE Folder…");
    assertEquals(3, ModelFiles.loadStudy(project.resolve("test1-run2.study")).getStages());
    assertTrue(Files.exists(project.resolve("test1-run2.import.txt")));
  }

  private static Path copyInto(Path project) {
    Path study = project.resolve("mean.study");
    StudyFiles.write(StudyFiles.load(MEAN_YEAR), MEAN_YEAR, study);
    Workspace.refresh();
    Focus.selectStudy(study);
    return study;
  }
}
