package org.forebay.ui.imports.tests;

import static org.forebay.ui.imports.tests.WizardPages.finish;
import static org.forebay.ui.imports.tests.WizardPages.finishButton;
import static org.forebay.ui.imports.tests.WizardPages.tab;
import static org.forebay.ui.imports.tests.WizardPages.tabText;
import static org.forebay.ui.imports.tests.WizardPages.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.ModelEditor;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A lake above a run-of-river plant, whose natural flows are 300 and 500 m³/s. */
@ExtendWith(CleanWorkbench.class)
class FlowsWizardTest {
  @TempDir Path outside;

  private static String year(String header, String flows) {
    var text = new StringBuilder(header);
    for (int month = 1; month <= 12; month++) {
      text.append("\n2001;" + month + ";" + flows);
    }
    return text.toString();
  }

  private Path study(Consumer<Study> change) throws IOException {
    Path tables = Files.createDirectory(outside.resolve("tables"));
    Files.writeString(tables.resolve("study.csv"), "key,value\nstart,2030-01\nstages,2");
    Files.writeString(tables.resolve("demand.csv"), "stage,Town\nall,10");
    Files.writeString(tables.resolve("inflows.csv"), "stage,Lake,Weir\nall,1,1");
    Files.writeString(tables.resolve("history.csv"), year("year;month;Lake;Weir", "300;500"));
    Files.writeString(
        tables.resolve("hydro.csv"),
        "name,downstream,max_storage,initial_storage\nLake,Weir,100,50\nWeir,,4,4");
    Study study = StudyFiles.load(tables);
    study.getSystem().getHydroPlants().getLast().setMinStorage(4);
    change.accept(study);
    Path file = Ui.newProject("River").resolve("river.study");
    ModelFiles.save(study, file);
    Workspace.refresh();
    Focus.selectStudy(file);
    return file;
  }

  private String flows(String header, String flows) throws IOException {
    return Files.writeString(outside.resolve("flows.csv"), year(header, flows)).toString();
  }

  private static void inWizard(Consumer<Shell> steps) {
    Ui.expectDialog(
        "Import a Flow History",
        dialog -> {
          Ui.choose(Ui.field(dialog, "Inflow model", Combo.class), "Long-term means");
          steps.accept(dialog);
        });
    Ui.menu("File", "Import", "Flow History…");
  }

  private static List<Double> januaries(Path file) {
    return ModelFiles.loadStudy(file).getHistory().getPlants().stream()
        .map(row -> row.getValues().get(0))
        .toList();
  }

  @Test
  void cancellingSavesNothingAndFinishingTakesEditsOptionsAndIncrementalFlows() throws IOException {
    Path file = study(study -> {});
    String before = Files.readString(file);
    EditContext context = ((ModelEditor) Editors.open(file).orElseThrow()).context().orElseThrow();
    HydroPlant weir = context.system().getHydroPlants().getLast();
    context.edit("Rename", () -> weir.setName("Mill"));
    String flows = flows("year;month;Lake;Mill", "30;50");
    inWizard(
        dialog -> {
          type(dialog, "Flows", flows);
          Ui.waitUntil("the preview", () -> finishButton(dialog).isEnabled());
          Ui.click(dialog, "Cancel");
        });
    assertEquals(before, Files.readString(file));
    assertTrue(context.isDirty());
    assertEquals(300, context.study().getHistory().getPlants().getFirst().getValues().get(0));

    String doubtful = flows("year;month;Lake;Mill", "3.000;5.000");
    inWizard(
        dialog -> {
          type(dialog, "Flows", doubtful);
          assertTrue(
              tabText(dialog, "Problem").contains("The field \"Decimal mark\" settles this"));
          Ui.choose(Ui.field(dialog, "Decimal mark", Combo.class), "Comma");
          Ui.choose(Ui.field(dialog, "Unit", Combo.class), "l/s");
          Ui.click(dialog, "The flows are already incremental");
          Table series = Ui.all(tab(dialog, "Flows"), Table.class).getFirst();
          assertEquals("5", series.getItem(1).getText(5));
          finish(dialog);
        });
    assertEquals(List.of(3.0, 5.0), januaries(file));
    assertEquals(
        "Mill", ModelFiles.loadStudy(file).getSystem().getHydroPlants().getLast().getName());
  }

  @Test
  void everythingThatIsWrongIsToldAtOnce() throws IOException {
    study(study -> study.getPlants().clear());
    String flows = flows("year;month;Lake;Other", "30;50");
    inWizard(
        dialog -> {
          type(dialog, "Flows", flows);
          type(dialog, "First year", "soon");
          type(dialog, "Years", "lately");
          Ui.waitUntil("the faults", () -> tabText(dialog, "Problem").contains("lately"));
          String problem = tabText(dialog, "Problem");
          for (String fault :
              List.of("First year", "series for Weir", "Lake has no initial storage")) {
            assertTrue(problem.contains(fault), problem);
          }
          assertFalse(problem.contains("Weir has no initial storage"), problem);
          assertFalse(finishButton(dialog).isEnabled());
          Ui.click(dialog, "Cancel");
        });
  }

  @Test
  void aNaturalHistoryIsMadeIncrementalAndAWeirNeedsNoStorage() throws IOException {
    Path file = study(study -> study.getPlants().removeLast());
    inWizard(
        dialog -> {
          Ui.click(dialog, "The study's history holds natural flows");
          finish(dialog);
        });
    assertEquals(List.of(300.0, 200.0), januaries(file));
    assertEquals(4, ModelFiles.loadStudy(file).getPlants().getLast().getInitialStorage());
  }
}
