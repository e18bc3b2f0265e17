package org.forebay.ui.editor.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.forebay.files.BadInputException;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.ui.editor.Fixture;
import org.forebay.ui.editor.sheets.Slot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
  @TempDir Path folder;
  Fixture files;
  EditContext wet;
  EditContext dry;
  EditContext system;

  @BeforeEach
  void open() {
    files = new Fixture(folder);
    wet = files.documents.open(files.wet);
    dry = files.documents.open(files.dry);
    system = files.documents.open(files.system);
  }

  @Test
  void aSystemIsOneThingInEveryEditor() {
    system.edit("Set", () -> Fixture.upper(system).setMaxStorage(120));
    assertEquals(120, Fixture.upper(wet).getMaxStorage());
    assertTrue(wet.isDirty());
    assertFalse(wet.closingLosesEdits());
    wet.save();
    assertFalse(system.isDirty());
    assertEquals(
        120, ModelFiles.loadSystem(files.system).getHydroPlants().getFirst().getMaxStorage());
    dry.undo();
    assertEquals(100, Fixture.upper(system).getMaxStorage());
    assertTrue(system.isDirty());
    system.redo();
    assertFalse(system.isDirty());
  }

  @Test
  void undoLeavesOtherStudiesAlone() {
    wet.edit("Wet", () -> wet.study().setStages(7));
    assertEquals(Optional.empty(), dry.undoLabel());
    dry.edit("Dry", () -> dry.study().setStages(9));
    wet.undo();
    assertEquals(List.of(3, 9), List.of(wet.study().getStages(), dry.study().getStages()));
    assertEquals(List.of(false, true), List.of(wet.isDirty(), dry.isDirty()));
  }

  @Test
  void undoingAnAddedPlantFirstUndoesWhatRefersToIt() {
    system.edit("Add", () -> Fixture.hydro(system).grow());
    dry.edit(
        "Start",
        () -> Studies.ensureCondition(dry.study(), dry.system().getHydroPlants().getLast()));
    assertEquals(Optional.of("Start"), wet.undoLabel());
    wet.undo();
    wet.undo();
    assertEquals(2, dry.system().getHydroPlants().size());
    assertEquals(List.of(), Deletion.strays(dry.study()));
  }

  @Test
  void anyEditsUndoneFromAnyEditorsGiveBackTheFiles() {
    List<EditContext> editors = List.of(wet, dry, system);
    String before = Fixture.content(wet) + Fixture.content(dry);
    for (int seed = 0; seed < 25; seed++) {
      var random = new Random(seed);
      for (int step = 0; step < 30; step++) {
        EditContext editor = editors.get(random.nextInt(3));
        switch (random.nextInt(5)) {
          case 0 -> editor.undo();
          case 1 -> editor.redo();
          default -> editor.edit("Random", () -> change(editor, random));
        }
        assertEquals(List.of(), Deletion.strays(wet.study()), "seed " + seed);
        assertEquals(List.of(), Deletion.strays(dry.study()), "seed " + seed);
      }
      while (editors.stream().anyMatch(editor -> editor.undoLabel().isPresent())) {
        editors.get(random.nextInt(3)).undo();
      }
      assertEquals(before, Fixture.content(wet) + Fixture.content(dry), "seed " + seed);
      assertFalse(wet.isDirty() || dry.isDirty());
    }
  }

  private static void change(EditContext editor, Random random) {
    List<HydroPlant> plants = editor.system().getHydroPlants();
    int row = random.nextInt(plants.size());
    switch (random.nextInt(editor.asStudy().isPresent() ? 6 : 4)) {
      case 0 -> Fixture.hydro(editor).duplicate(row);
      case 1 -> Fixture.hydro(editor).remove(plants.size() > 1 ? List.of(row) : List.of());
      case 2 -> plants.get(row).setMaxStorage(random.nextDouble());
      case 3 ->
          Schedules.ensure(plants.get(row), "min_outflow")
              .setByMonth(Numbers.of(random.nextDouble()));
      default ->
          Studies.ensureCondition(editor.study(), plants.get(row))
              .setInitialStorage(random.nextDouble());
    }
  }

  @Test
  void anEditThatFailsLeavesNoTrace() {
    String before = Fixture.content(wet);
    assertThrows(
        BadInputException.class,
        () ->
            wet.edit(
                "Half",
                () -> {
                  Fixture.hydro(wet).remove(List.of(0));
                  throw new BadInputException("refused");
                }));
    assertEquals(before, Fixture.content(wet));
    assertFalse(wet.isDirty());
  }

  @Test
  void anOutsideChangeToTheSystemReachesAStudyWithUnsavedEdits() throws IOException {
    wet.edit("Set", () -> wet.study().setStages(7));
    rewrite(files.system, "maxStorage=\"100\"", "maxStorage=\"1500\"");
    assertEquals(1500, wet.study().getPlants().getFirst().getPlant().getMaxStorage());
    assertSame(Fixture.upper(system), wet.study().getPlants().getFirst().getPlant());
    assertEquals(7, wet.study().getStages());
    wet.undo();
    assertFalse(wet.isDirty());
  }

  @Test
  void anOutsideChangeNeverReplacesUnsavedEditsUnasked() throws IOException {
    wet.edit("Set", () -> wet.study().setStages(7));
    rewrite(files.wet, "stages=\"3\"", "stages=\"24\"");
    assertEquals(7, wet.study().getStages());
    assertTrue(wet.document().conflict().orElseThrow().contains("unsaved edits"));
    wet.revert(wet.document());
    assertEquals(24, wet.study().getStages());
    assertEquals(Optional.empty(), wet.document().conflict());
  }

  @Test
  void aFileThatBreaksOnDiskStaysUsableAndRecovers() throws IOException {
    rewrite(files.system, "<areas", "<<areas");
    assertTrue(system.document().conflict().orElseThrow().contains("cannot be read"));
    assertEquals("Upper", Fixture.upper(wet).getName());
    rewrite(files.system, "<<areas", "<areas");
    assertEquals(Optional.empty(), system.document().conflict());
  }

  @Test
  void closingWithoutSavingDropsTheEdits() {
    wet.edit("Set", () -> wet.study().setStages(7));
    assertTrue(wet.closingLosesEdits());
    wet.close();
    assertEquals(3, files.documents.open(files.wet).study().getStages());
  }

  @Test
  void deletingAPlantSaysWhatRefersToItAndMendsTheOpenStudies() {
    var deletion = new Deletion(List.of(system.system().getHydroPlants().getLast()));
    assertEquals(
        Set.of(
            "Its water will go to no plant: Hydro plant Upper",
            "Removed from wet.study: Plant conditions, Inflow model",
            "Removed from dry.study: Plant conditions, Inflow model"),
        Set.copyOf(deletion.consequences()));
    system.edit("Delete", deletion::apply);
    assertEquals(List.of(), Validation.validate(dry.study()));
  }

  @Test
  void aStudyThatWasClosedDuringADeletionCanDropItsStrayData() {
    dry.close();
    system.edit("Delete", () -> Fixture.hydro(system).remove(List.of(1)));
    system.save();
    EditContext reopened = files.documents.open(files.dry);
    assertEquals(2, Deletion.strays(reopened.study()).size());
    reopened.edit("Mend", () -> Deletion.strays(reopened.study()).forEach(Deletion::remove));
    assertEquals(List.of(), Validation.validate(reopened.study()));
  }

  @Test
  void aStudyCanTakeItsOwnSystemAndShareItAgain() {
    SystemChoice.copyIntoStudy(wet);
    wet.edit("Set", () -> Fixture.upper(wet).setMaxStorage(130));
    assertEquals(100, Fixture.upper(dry).getMaxStorage());
    SystemChoice.moveToFile(wet, folder.resolve("raised.system"));
    wet.save();
    Study saved = ModelFiles.loadStudy(files.wet);
    assertEquals(folder.resolve("raised.system"), ModelFiles.file(saved.getSystem()));
    assertEquals(130, saved.getPlants().getFirst().getPlant().getMaxStorage());
    assertEquals(List.of(), Validation.validate(saved));
  }

  @Test
  void aCopyInAnotherFolderStillFindsItsSystemAndRun() {
    wet.edit(
        "Set",
        () ->
            Slot.of(wet.study())
                .part(StudiesPackage.Literals.STUDY__TERMINAL_RUN)
                .ensure()
                .eSet(StudiesPackage.Literals.TERMINAL_RUN__PATH, "runs/dry/sdp-1"));
    wet.saveCopy(folder.resolve("later/copy.study"));
    Study copy = ModelFiles.loadStudy(folder.resolve("later/copy.study"));
    assertEquals(files.system, ModelFiles.file(copy.getSystem()));
    assertEquals("../runs/dry/sdp-1", copy.getTerminalRun().getPath());
    assertNull(ModelFiles.loadStudy(files.wet).getTerminalRun());
  }

  private void rewrite(Path file, String from, String to) throws IOException {
    Files.writeString(file, Files.readString(file).replace(from, to));
    files.documents.checkDisk();
  }
}
