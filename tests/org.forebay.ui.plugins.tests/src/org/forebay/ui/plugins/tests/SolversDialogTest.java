package org.forebay.ui.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.plugins.tests.TestJar;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class SolversDialogTest {
  private boolean finished;

  @Test
  void installsChecksAndRemovesASolver(@TempDir Path folder) throws IOException {
    Path jar = TestJar.solver("greedy").write(folder.resolve("greedy.jar"));
    Ui.expectDialog(
        "Solvers",
        dialog -> {
          install(dialog, folder.resolve("absent.jar"));
          assertShown(dialog, "no such file");
          install(dialog, jar);
          assertShown(dialog, "Installed test.greedy 1.0.0");
          assertTrue(SolverCatalog.installed().find("greedy").isPresent());

          select(dialog, "sdp");
          assertFalse(
              Ui.find(dialog, Button.class, button -> button.getText().equals("Uninstall"))
                  .isEnabled());
          select(dialog, "greedy");
          Ui.click(dialog, "Check");
          assertShown(dialog, "Solver greedy conforms.");

          Ui.expectDialog("Uninstall", question -> Ui.click(question, "Uninstall"));
          Ui.click(dialog, "Uninstall");
          assertTrue(SolverCatalog.installed().find("greedy").isEmpty());
          finished = true;
          Ui.click(dialog, "Close");
        });
    Ui.menu("Help", "Install or Remove Solvers...");
    assertTrue(finished);
  }

  private static void install(Shell dialog, Path jar) {
    Ui.type(Ui.field(dialog, "Jar or repository", Text.class), jar.toString());
    Ui.click(dialog, "Install");
  }

  private static void select(Shell dialog, String id) {
    Table table = Ui.all(dialog, Table.class).getFirst();
    table.setSelection(
        Stream.of(table.getItems())
            .filter(item -> item.getText(1).equals(id))
            .findFirst()
            .orElseThrow());
    Ui.send(table, SWT.Selection);
  }

  private static void assertShown(Shell dialog, String words) {
    String shown = Ui.all(dialog, Text.class).getLast().getText();
    assertTrue(shown.contains(words), shown);
  }
}
