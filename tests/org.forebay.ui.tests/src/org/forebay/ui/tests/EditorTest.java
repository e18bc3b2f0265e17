package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.diagram.DiagramCanvas;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.sheets.Slot;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class EditorTest {
  Path study;
  Path system;

  @BeforeEach
  void copyExamples() throws IOException {
    Path project = Editing.fourPlants();
    study = project.resolve("mean-year.study");
    system = project.resolve("four-plants.system");
  }

  @Test
  void aProblemShowsAtItsFieldAndLeadsBackToIt() {
    Editing editing = Editing.open(study).page("System");
    editing.type(2, "Minimum storage", "9999");
    editing.page("Study");
    Ui.type(editing.field("CVaR weight"), "1,5");
    Ui.waitUntil(
        "the field says why",
        () -> Ui.text(editing.root()).contains("is 1.5, but must be from 0 to 1"));
    Table problems = Ui.find(Ui.window(), Table.class, table -> table.getColumnCount() == 4);
    problems.setSelection(
        Arrays.stream(problems.getItems())
            .filter(item -> item.getText(1).equals("9999 is above the maximum storage, 555"))
            .findFirst()
            .orElseThrow());
    var click = new Event();
    click.item = problems.getSelection()[0];
    problems.notifyListeners(SWT.DefaultSelection, click);
    Ui.pump();
    assertEquals(
        new Place(
            editing.context().system().getHydroPlants().get(2),
            PlantsPackage.Literals.HYDRO_PLANT__MIN_STORAGE),
        editing.grid().selection().current().orElseThrow().place());
    Ui.menu("Edit", "Undo");
    Ui.menu("Edit", "Undo");
    Ui.waitUntil(
        "the problems go", () -> editing.context().findings().stream().noneMatch(Finding::isError));
    assertFalse(editing.editor().isDirty());
  }

  @Test
  void aLogNormalModelStartsFromTheKnownFlowsThatItReplaces() {
    Editing editing = Editing.open(study).page("Inflows");
    Ui.choose(Ui.field(editing.root(), "Inflow model", Combo.class), "Log-normal");
    Study edited = editing.context().study();
    LogNormalPlant furnas = ((LogNormalInflows) edited.getInflows()).getPlants().getLast();
    assertEquals("Furnas", furnas.getPlant().getName());
    assertEquals(743, Math.exp(furnas.getMeanLn().get(4)), 0.001);
    assertEquals(0, furnas.getSdLn().get(4));
    assertEquals(List.of(), Validation.validate(edited));
    Ui.menu("Edit", "Undo");
    assertFalse(editing.editor().isDirty());
  }

  @Test
  void textThatIsNoNumberIsRefusedAndTextStillBeingTypedIsSaved() {
    Editing editing = Editing.open(study);
    Ui.type(editing.field("Stages"), "twelve");
    assertTrue(
        Ui.text(editing.root()).contains("Not changed: \"twelve\" is not a number"),
        Ui.text(editing.root()));
    assertFalse(editing.editor().isDirty());
    editing.field("Stages").setText("7");
    Ui.menu("File", "Save");
    assertEquals(7, ModelFiles.loadStudy(study).getStages());
  }

  @Test
  void aPasteInTheSystemEditorShowsInTheStudyAndItsPlots() {
    Editing inStudy = Editing.open(study).page("System", "Production");
    Editing inSystem = Editing.open(system);
    Ui.setClipboard("0,5\t0\t1.000,0\n");
    inSystem.at(0, "Productivity").paste();
    assertEquals("0.5", inStudy.at(0, "Productivity").selection().current().orElseThrow().text());
    Editors.open(study);
    double[] power =
        Editing.plotted(inStudy.root(), "Power", values -> values[values.length - 1] > 200);
    assertEquals(500, power[power.length - 1], 1e-9);
    assertTrue(inStudy.editor().isDirty());
  }

  @Test
  void whatAPasteReportsGoesWithItsUndo() {
    Editing editing = Editing.open(system);
    Ui.setClipboard("0,5\t0\t1.000,0\n");
    editing.at(0, "Productivity").paste();
    assertFalse(editing.grid().report().isEmpty());
    editing.context().undo();
    assertEquals("", editing.grid().report());
  }

  @Test
  void clickingAPlantInTheDiagramSelectsItAndDeletingItSaysWhatRefersToIt() {
    Editing editing = Editing.open(study).page("System");
    var click = new Event();
    DiagramCanvas canvas = Ui.all(editing.root(), DiagramCanvas.class).getFirst();
    Point at =
        canvas.locate(
            canvas
                .drawing()
                .find(editing.context().system().getHydroPlants().get(1))
                .orElseThrow());
    click.x = at.x;
    click.y = at.y;
    click.button = 1;
    canvas.notifyListeners(SWT.MouseDown, click);
    canvas.notifyListeners(SWT.MouseUp, click);
    assertEquals("Promissão", Focus.current().plant());
    Ui.expectDialog(
        "Delete",
        dialog -> {
          for (String mention :
              List.of(
                  "Barra Bonita",
                  "mean-year.study: Plant conditions, Inflow model",
                  "uncertain.study: Plant conditions, Inflow model")) {
            assertTrue(Ui.text(dialog).contains(mention), Ui.text(dialog));
          }
          Ui.click(dialog, "Delete");
        });
    editing.tool("Delete");
    assertEquals(3, editing.grid().selection().rows());
    Ui.menu("File", "Save");
    Editing other = Editing.open(study.resolveSibling("uncertain.study"));

    assertEquals(List.of(), Validation.validate(other.context().study()));
  }

  @Test
  void thePreviewShowsTheBranchesOfTheLogNormalModel() {
    Editing editing = Editing.open(study.resolveSibling("uncertain.study")).page("Inflows");
    Ui.type(editing.field("Branches"), "2");
    LogNormalPlant plant =
        ((LogNormalInflows) editing.context().study().getInflows()).getPlants().getFirst();
    double[] branches =
        Editing.plotted(
            editing.root(),
            "Branches",
            values -> values.length <= 2 * editing.context().study().getStages());
    // Two branches lie at the quartiles, 0.6745 deviations either side of the mean of the
    // logarithm.
    int june = 5;
    double upper = Math.exp(plant.getMeanLn().get(june) + 0.67448975 * plant.getSdLn().get(june));
    assertTrue(
        Arrays.stream(branches).anyMatch(flow -> Math.abs(flow - upper) < 1e-3),
        Arrays.toString(branches));
  }

  @Test
  void anOutsideChangeIsLoadedUnlessItWouldLoseEdits() throws IOException {
    Editing editing = Editing.open(study);
    rewrite("stages=\"12\"", "stages=\"6\"");
    assertEquals("6", editing.field("Stages").getText());
    Ui.type(editing.field("Stages"), "8");
    rewrite("stages=\"6\"", "stages=\"10\"");
    Ui.expectDialog("Overwrite", dialog -> Ui.click(dialog, "Cancel"));
    Ui.menu("File", "Save");
    assertEquals("8", editing.field("Stages").getText());
    Ui.click(editing.root(), "Reload and Lose My Edits");
    assertEquals("10", editing.field("Stages").getText());
  }

  @Test
  void saveAsGoesOnWithTheCopy() {
    Editing editing = Editing.open(study);
    Ui.type(editing.field("Stages"), "5");
    Path copy = study.resolveSibling("short.study");
    editing.editor().saveAs(copy);
    assertEquals("short.study", editing.editor().getTitle());
    assertFalse(editing.editor().isDirty());
    assertEquals(
        List.of(12, 5),
        List.of(ModelFiles.loadStudy(study).getStages(), ModelFiles.loadStudy(copy).getStages()));
  }

  @Test
  void brokenAndNewerFilesOpenToTheReasonAndAreLeftUntouched() throws IOException {
    String good = Files.readString(study);
    Map<String, String> reasons =
        Map.of(
            good.substring(0, good.length() / 2),
            "line",
            good.replace("formatVersion=\"1\"", "formatVersion=\"99\""),
            "newer",
            good.replace("four-plants.system", "gone.system"),
            "gone.system was not found",
            "",
            "mean-year.study");
    for (Map.Entry<String, String> file : reasons.entrySet()) {
      Files.writeString(study, file.getKey());
      Editing editing = Editing.open(study);
      String shown = Ui.text(editing.root());
      assertTrue(
          shown.contains("mean-year.study cannot be opened")
              && shown.contains(file.getValue())
              && !shown.contains("Exception"),
          shown);
      Editors.page().closeEditor(editing.editor(), true);
      assertEquals(file.getKey(), Files.readString(study));
    }
    Editing editing = Editing.open(study);
    Files.writeString(study, good);
    Ui.click(editing.root(), "Try Again");
    assertEquals("12", editing.field("Stages").getText());
  }

  @Test
  void aMissingSolverKeepsItsOptions() throws IOException {
    Study model = ModelFiles.loadStudy(study);
    model.setSolver("elsewhere");
    Slot.of(model)
        .row(
            StudiesPackage.Literals.STUDY__SOLVER_OPTIONS,
            StudiesPackage.Literals.SOLVER_OPTION__KEY,
            "depth")
        .ensure()
        .eSet(StudiesPackage.Literals.SOLVER_OPTION__VALUE, "4");
    ModelFiles.save(model, study);
    Editing editing = Editing.open(study);
    Ui.type(editing.field("Stages"), "5");
    Ui.menu("File", "Save");
    assertEquals("4", editing.page("Solver").field("depth").getText());
    Ui.waitUntil(
        "SDP says why it cannot take four reservoirs",
        () -> Ui.text(editing.root()).contains("Cannot take this study"));
    assertTrue(
        Files.readString(study).contains("solver=\"elsewhere\"")
            && Files.readString(study).contains("key=\"depth\""));
  }

  private void rewrite(String from, String to) throws IOException {
    Files.writeString(study, Files.readString(study).replace(from, to));
    Workspace.refresh();
  }
}
