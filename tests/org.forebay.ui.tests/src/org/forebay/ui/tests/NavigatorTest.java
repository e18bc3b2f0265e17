package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.ui.Focus;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class NavigatorTest {
  @Test
  void noticesRunsThatTheCommandLineWritesAndKeepsThemThroughARename() throws Exception {
    Path study = Editing.fourPlants().resolve("mean-year.study");
    RunRequest request = RunRequest.of(StudyInput.load(study)).withSolver("ddp");
    Path usual = new Runner(SolverCatalog.installed()).run(request, new RunListener() {}).path();
    Path named =
        new Runner(SolverCatalog.installed())
            .run(request.withOut(study.resolveSibling("mine")), new RunListener() {})
            .path();
    Ui.waitUntil(
        "the runs appear, newest first",
        () -> Workspace.runsOf(study).equals(List.of(named, usual)));
    Workspace.reveal(usual);
    assertTrue(
        tree().getSelection()[0].getText().matches("ddp-1  [$][0-9,.]+( M)?, converged"),
        tree().getSelection()[0].getText());
    Ui.waitUntil("the run has the focus", () -> Focus.current().runs().equals(List.of(usual)));
    Path renamed = rename(study, "normal year");
    assertTrue(Workspace.runsOf(renamed).contains(study.resolveSibling("runs/normal year/ddp-1")));
    Ui.expectDialog(
        "Delete",
        dialog -> {
          assertTrue(Ui.text(dialog).contains("normal year.study, with its run"), Ui.text(dialog));
          Ui.click(dialog, "Delete");
        });
    Ui.menu(tree().getMenu(), "Delete…");
    assertEquals(
        List.of(false, false, true),
        Stream.of(renamed, study.resolveSibling("runs/normal year/ddp-1"), named)
            .map(Files::exists)
            .toList());
  }

  @Test
  void renamingASystemTakesItsStudiesAlong() throws IOException {
    Path project = Editing.fourPlants();
    Path renamed = rename(project.resolve("four-plants.system"), "Tietê & Grande");
    Study study = ModelFiles.loadStudy(project.resolve("uncertain.study"));
    assertEquals(renamed, ModelFiles.file(study.getSystem()));
    assertEquals(List.of(), Validation.validate(study));
  }

  @Test
  void removingALinkedFolderLeavesItsFiles(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("kept.study"), "");
    Workspace.link(folder);
    Workspace.reveal(folder);
    Ui.menu(tree().getMenu(), "Remove from Workspace");
    assertFalse(Workspace.projects().contains(folder));
    assertArrayEquals(new String[] {"kept.study"}, folder.toFile().list());
  }

  private static Path rename(Path file, String name) {
    Workspace.reveal(file);
    Ui.expectDialog(
        "Rename",
        dialog -> {
          Ui.all(dialog, Text.class).getFirst().setText(name);
          Ui.click(dialog, "OK");
        });
    Ui.menu(tree().getMenu(), "Rename…");
    return ((Node) tree().getSelection()[0].getData()).path();
  }

  private static Tree tree() {
    return Ui.all(Ui.window(), Tree.class).getFirst();
  }
}
