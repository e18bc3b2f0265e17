package org.forebay.ui.versioning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.Editors;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class VersionsTest {
  private Sample sample;

  @BeforeEach
  void open() throws IOException {
    sample = Sample.create("Versions");
    Ui.menu("Versions", "Show History");
  }

  @AfterEach
  void close() {
    Editors.page().hideView(Editors.page().findView("org.forebay.ui.versioning.versions"));
  }

  private static void select(String... snapshots) {
    Stream.of(snapshots).forEach(Sample::waitForRow);
    Table history =
        Ui.find(Ui.window(), Table.class, table -> table.getColumn(0).getText().equals("Snapshot"));
    history.setSelection(
        Stream.of(history.getItems())
            .filter(item -> List.of(snapshots).contains(item.getText()))
            .toArray(TableItem[]::new));
    Ui.send(history, SWT.Selection);
  }

  private static void answer(String title, String label, String text) {
    Ui.expectDialog(
        title,
        dialog -> {
          Ui.field(dialog, label, Text.class).setText(text);
          Ui.click(dialog, title);
        });
  }

  private Text openName() {
    Editors.open(sample.study());
    Ui.pump();
    return Ui.field(Ui.window(), "Name", Text.class);
  }

  @Test
  void snapshotsAreTakenComparedAndRestoredWithUnsavedWorkKept() {
    Ui.waitUntil("it explains", () -> Ui.text(Ui.window()).contains("has no snapshots yet"));
    answer("Take Snapshot", "Description", "Base & <b>");
    Ui.click(Ui.window(), "Take Snapshot…");
    Sample.waitForRow("Base & <b> | ");

    sample.edit(plant -> plant.setMaxStorage(21570));
    Sample.waitForRow("Now: 1 change | not in a snapshot");
    answer("Take Snapshot", "Description", "Silting");
    Ui.menu("Versions", "Take Snapshot…");
    select("Silting", "Base & <b>");
    Sample.waitForRow("Furnas: maximum storage | 22950 hm³ | 21570 hm³");

    String name = openName().getText();
    Ui.type(openName(), "Unsaved");
    assertTrue(Editors.page().getActiveEditor().isDirty());
    select("Base & <b>");
    Ui.expectDialog(
        "Restore",
        dialog -> {
          assertTrue(
              Sample.rows(dialog).contains("Furnas: maximum storage | 21570 hm³ | 22950 hm³"));
          Ui.click(dialog, "Restore");
        });
    Ui.click(Ui.window(), "Restore…");
    assertEquals(22950, sample.plant().getMaxStorage());
    assertEquals(name, openName().getText());
    assertEquals("Unsaved", sample.project().changesIn("previous").getFirst().after());
  }

  @Test
  void variantsAreSwitchedAndMergedWithAChoice() throws IOException {
    answer("Start Variant", "Name", "Dry year");
    Ui.menu("Versions", "New Variant…");
    Sample.waitForRow(sample.folder().getFileName() + "  [Dry-year]");
    sample.edit(
        plant -> {
          plant.setMaxStorage(21570);
          plant.setMaxTurbined(500);
        });
    Editors.open(Files.copy(sample.study(), sample.folder().resolve("only here.study")));

    Combo variant = Ui.field(Ui.window(), "Variant", Combo.class);
    Ui.waitUntil("the variants are listed", () -> variant.getItemCount() == 2);
    Ui.choose(variant, "main");
    assertEquals(22950, sample.plant().getMaxStorage());
    assertTrue(
        Stream.of(Editors.page().getEditorReferences())
            .noneMatch(e -> e.getName().contains("only here")));

    sample.edit(plant -> plant.setMaxStorage(22000));
    Ui.expectDialog(
        "Merge",
        dialog -> {
          assertTrue(
              Sample.rows(dialog)
                  .contains("Furnas: maximum storage | 22950 hm³ | ○ 22000 hm³ | ○ 21570 hm³"));
          assertFalse(dialog.getDefaultButton().isEnabled());
          Ui.click(dialog, "All from Dry-year");
          Ui.click(dialog, "From main: 22000 hm³");
          Ui.click(dialog, "Merge");
        });
    Ui.menu("Versions", "Merge From", "Dry-year");
    assertEquals(22000, sample.plant().getMaxStorage());
    assertEquals(500, sample.plant().getMaxTurbined());

    Ui.expectDialog("Remove Variant", dialog -> Ui.click(dialog, "Remove"));
    Ui.menu("Versions", "Remove Variant", "Dry-year");
    assertEquals(1, sample.project().variants().list().size());
  }

  @Test
  void aRefusalIsExplainedAndChangesNothing() throws IOException {
    sample.project().snapshot("Base");
    sample.project().variants().create("other");
    sample.edit(plant -> plant.setMaxStorage(21570));
    Files.createFile(sample.folder().resolve(".git/index.lock"));
    List<String> told = new ArrayList<>();
    Ui.expectDialog(
        "Forebay",
        dialog -> {
          told.add(Ui.text(dialog));
          dialog.close();
        });
    Ui.menu("Versions", "Switch To", "main");
    Ui.waitUntil("it says why", () -> !told.isEmpty());
    assertTrue(
        told.getFirst().contains("another program is changing its versions"), told.toString());
    assertEquals(21570, sample.plant().getMaxStorage());
  }
}
