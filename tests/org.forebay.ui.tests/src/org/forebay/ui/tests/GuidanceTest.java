package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.Editors;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.ProjectNode;
import org.forebay.ui.nodes.ReportNode;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class GuidanceTest {
  @Test
  void f1OpensTheManualAtThePageInView() throws IOException {
    Editing editing = Editing.open(Editing.fourPlants().resolve("mean-year.study")).page("History");
    var key = new Event();
    key.keyCode = SWT.F1;
    editing.root().notifyListeners(SWT.KeyDown, key);
    Shell manual =
        Stream.of(Ui.window().getShells())
            .filter(shell -> shell.getText().endsWith("Forebay Manual"))
            .findFirst()
            .orElseThrow();
    try {
      String title = manual.getText();
      assertTrue(title.startsWith("Flow histories"), title);
      Ui.type(Ui.all(manual, Text.class).getFirst(), "terminal cost");
      assertTrue(manual.getText().contains(" found"), manual.getText());
      Ui.click(manual, "Back");
      assertEquals(title, manual.getText());
    } finally {
      manual.close();
    }
  }

  @Test
  void anImportsReportIsUnderItsProject() throws IOException {
    Path project = Ui.newProject("Deck");
    Path report = Files.writeString(project.resolve("deck.import.txt"), "Ignored:\n  ré.dat\n");
    Workspace.refresh();
    assertEquals(
        List.of(new ReportNode(report)), Workspace.tree().children(new ProjectNode(project)));
    Editors.open(report).orElseThrow();
    Ui.find(Ui.window(), StyledText.class, text -> text.getText().equals("Ignored:\n  ré.dat\n"));
    Files.delete(report);
    Workspace.refresh();
    assertEquals(0, Editors.page().getEditorReferences().length);
  }
}
