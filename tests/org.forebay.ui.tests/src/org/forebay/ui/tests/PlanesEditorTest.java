package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.validation.Validation;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class PlanesEditorTest {

  @Test
  void headModelsGiveWayToPlanesInOneUndoableStep() throws IOException {
    Path project = Ui.newProject("Planes");
    for (String file : List.of("furnas-head.study", "furnas-head.system")) {
      Files.copy(Path.of(System.getProperty("forebay.examples"), file), project.resolve(file));
    }
    Editing editing = Editing.open(project.resolve("furnas-head.study"));
    PowerSystem system = editing.context().system();
    HydroPlant furnas = system.getHydroPlants().getFirst();
    editing.page("System", "Planes");
    Ui.expectDialog(
        "Replace Head Models by Planes",
        dialog -> {
          TableItem row = Ui.all(dialog, Table.class).getFirst().getItem(0);
          Ui.waitUntil("the planes are fitted", () -> row.getText(1).equals("3"));
          Editing.plotted(dialog, "Full, by planes", power -> power[0] == 0);
          Spinner most = Ui.all(dialog, Spinner.class).getFirst();
          most.setSelection(2);
          Ui.send(most, SWT.Modify);
          Ui.waitUntil("they are fitted again", () -> row.getText(1).equals("2"));
          Ui.click(dialog, "Replace");
        });
    Ui.send(
        Ui.find(editing.root(), Link.class, link -> link.getText().contains("by planes")),
        SWT.Selection);
    assertNull(furnas.getHead());
    assertEquals(2, system.getPlanes().size());
    assertEquals(List.of(), Validation.validate(editing.context().study()));

    editing.context().undo();
    assertNotNull(furnas.getHead());
    assertEquals(0.8, furnas.getProductivity());
    assertEquals(List.of(), system.getPlanes());
    assertFalse(editing.context().isDirty());

    editing.context().redo();
    editing.context().save();
    assertEquals(
        2, ModelFiles.loadSystem(project.resolve("furnas-head.system")).getPlanes().size());
  }
}
