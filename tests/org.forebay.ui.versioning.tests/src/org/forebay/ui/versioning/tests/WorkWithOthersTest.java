package org.forebay.ui.versioning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.io.ModelFiles;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Losses;
import org.forebay.ui.Workspace;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class WorkWithOthersTest {
  @TempDir Path elsewhere;

  private static void answer(String title, String label, Object text) {
    Ui.expectDialog(
        title,
        dialog -> {
          Ui.field(dialog, label, Text.class).setText(text.toString());
          Ui.click(dialog, title);
        });
  }

  @Test
  void unsavedWorkTravelsThroughARemoteAndAZip() throws IOException {
    Sample ours = Sample.create("Ours");
    Path hub = Files.createDirectory(elsewhere.resolve("Team plans.git"));
    Ui.expectDialog(
        "Set Remote",
        dialog -> {
          Ui.field(dialog, "Address", Text.class).setText("https://ana:secret@host.invalid/plans");
          assertFalse(dialog.getDefaultButton().isEnabled());
          Ui.field(dialog, "Address", Text.class).setText(hub.toString());
          Ui.click(dialog, "Set Remote");
        });
    Ui.menu("Versions", "Send");
    assertEquals("", Losses.of(ours.folder()));

    answer("Clone", "Address", hub);
    Ui.menu("File", "Import", "Project from a Git Repository…");
    var theirs = new Sample(Workspace.root().resolve("Team plans"));
    theirs.edit(plant -> plant.setMaxStorage(21570));
    Ui.waitUntil("deleting warns", () -> Losses.of(theirs.folder()).contains("not been sent"));
    answer("Send", "Description", "Silting");
    Ui.menu("Versions", "Send");

    Editors.open(ours.study());
    Ui.pump();
    Focus.selectStudy(ours.study());
    Ui.type(Ui.field(Ui.window(), "Name", Text.class), "Unsaved");
    answer("Send", "Description", "Renamed");
    Ui.expectDialog("Others' Changes", dialog -> Ui.click(dialog, "Fetch and Send"));
    Ui.expectDialog(
        "Merge",
        dialog -> {
          assertTrue(
              Sample.rows(dialog).contains("Furnas: maximum storage | 22950 hm³ | 21570 hm³"));
          Ui.click(dialog, "Merge");
        });
    Ui.menu("Versions", "Send");
    assertEquals(21570, ours.plant().getMaxStorage());
    assertTrue(ours.project().sharing().standings().getFirst().isEven());

    Ui.type(Ui.field(Ui.window(), "Name", Text.class), "Unsaved again");
    Path zip = elsewhere.resolve("Packed.zip");
    answer("Export", "Zip", zip);
    Ui.menu("File", "Export", "Project as a Zip…");
    answer("Import", "Zip", zip);
    Ui.menu("File", "Import", "Project from a Zip…");
    var unpacked = new Sample(Workspace.root().resolve("Packed"));
    assertEquals("Unsaved again", ModelFiles.loadStudy(unpacked.study()).getName());
    assertEquals(ours.project().history(9), unpacked.project().history(9));
  }
}
