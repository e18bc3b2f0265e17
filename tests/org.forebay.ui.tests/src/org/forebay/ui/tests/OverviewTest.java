package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.model.plants.PowerSystem;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.diagram.DiagramCanvas;
import org.forebay.ui.editor.figures.Schematic.Connector;
import org.forebay.ui.editor.figures.Schematic.Symbol;
import org.forebay.ui.editor.figures.Schematic.Tone;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The figures are those that the manual derives for the example of a congested grid. */
@ExtendWith(CleanWorkbench.class)
class OverviewTest {
  private Editing editing;

  @Test
  void aRunIsLaidOverTheSystemUntilTheStudyChanges() throws IOException {
    Path study = Ui.newProject("Grid").resolve("grid.study");
    Files.copy(Path.of(System.getProperty("forebay.examples"), "grid-congestion.study"), study);
    editing = Editing.open(study).page("Overview");
    PowerSystem system = editing.context().system();
    EObject direct = system.getLines().getFirst();
    Ui.waitUntil(
        "limits are shown", () -> values().equals(List.of("20 / 260", "40 / 250", "240 / 120")));

    new Runner(SolverCatalog.installed())
        .run(RunRequest.of(StudyInput.load(study)), new RunListener() {});
    Workspace.refresh();
    Ui.waitUntil("the run is shown", () -> canvas().drawing().scale().isPresent());
    assertEquals(Tone.ALARM, connector(direct).tone(), "full in the peak, though not on average");
    choose("off-peak");
    assertEquals(List.of("55", "55", "55"), values());
    assertEquals(Tone.QUIET, connector(direct).tone());
    choose("peak");
    assertEquals(List.of("47.5", "55", "62.5"), values());
    assertEquals("150", connector(direct).label());

    Tree groups = Ui.all(editing.page("Groups").root(), Tree.class).getFirst();
    List<String> headings = Stream.of(groups.getColumns()).map(TreeColumn::getText).toList();
    assertEquals("630", groups.getItem(0).getText(headings.indexOf("Installed MW")));
    assertEquals("384", groups.getItem(0).getText(headings.indexOf("Generation MW")));

    editing.page("Rivers");
    List<String> first = values();
    Scale stage = Ui.all(editing.root(), Scale.class).getFirst();
    stage.setSelection(2);
    Ui.send(stage, SWT.Selection);
    assertFalse(first.equals(values()), "another stage has other figures than " + first);

    editing.page("Network");
    assertFalse(Ui.text(editing.root()).contains("other inputs"));
    editing.context().edit("Strengthen", () -> system.getLines().getFirst().setCapacityMw(400));
    Ui.waitUntil("the run is called old", () -> Ui.text(editing.root()).contains("other inputs"));
    assertTrue(connector(direct).details().contains("Capacity: 150 MW"));

    var click = new Event();
    Point at = canvas().locate(connector(direct));
    click.x = at.x;
    click.y = at.y;
    canvas().notifyListeners(SWT.MouseDoubleClick, click);
    Ui.pump();
    assertEquals(direct, editing.grid().selection().subject().orElseThrow());

    Ui.expectDialog(
        "Find",
        dialog -> {
          Ui.all(dialog, Text.class).getFirst().setText("peaker");
          Ui.click(dialog, "Go To");
        });
    Ui.menu("Edit", "Find…");
    assertEquals(
        system.getThermalPlants().getLast(), editing.grid().selection().subject().orElseThrow());
  }

  private DiagramCanvas canvas() {
    return Ui.all(editing.root(), DiagramCanvas.class).getFirst();
  }

  private List<String> values() {
    return canvas().drawing().symbols().stream().map(Symbol::value).toList();
  }

  private Connector connector(EObject line) {
    return (Connector) canvas().drawing().find(line).orElseThrow();
  }

  private void choose(String item) {
    Ui.choose(Ui.find(editing.root(), Combo.class, combo -> combo.indexOf(item) >= 0), item);
  }
}
