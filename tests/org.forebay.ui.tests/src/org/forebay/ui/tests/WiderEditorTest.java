package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.StageLength;
import org.forebay.ui.Workspace;
import org.forebay.ui.editor.grid.GridControl;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class WiderEditorTest {
  @Test
  void aWeeklyStudyGetsAnUncertainDemand() {
    Ui.expectDialog(
        "New Study",
        wizard -> {
          Ui.field(wizard, "Name", Text.class).setText("Weeks");
          Ui.choose(
              Ui.field(wizard, "Project", Combo.class), "A new project, named after the study");
          Ui.field(wizard, "Start", Text.class).setText("2030-05-04");
          Ui.field(wizard, "Stage length", Combo.class).select(StageLength.WEEK_VALUE);
          Ui.click(wizard, "Finish");
        });
    Ui.menu("File", "New Study…");
    Editing editing = Editing.open(Workspace.root().resolve("Weeks/Weeks.study"));
    editing.page("Calendar").type(0, "Days", "2");
    assertEquals(
        "Sun 12 May 2030", editing.at(1, "Last day").selection().current().orElseThrow().text());

    Ui.expectDialog(
        "Add Column",
        dialog -> {
          Ui.all(dialog, Text.class).getFirst().setText("System.dem");
          Table offered = Ui.all(dialog, Table.class).getFirst();
          Ui.waitUntil(
              "the list is filtered",
              () -> offered.getItemCount() == 1 && offered.getSelectionCount() == 1);
          Ui.click(dialog, "OK");
        });
    editing.page("Other outcomes").tool("Add Column…");
    editing.type(0, "System.demand", "650");
    editing.tool("Add");
    editing.type(1, "System.demand", "750");
    List<DrawnValues> drawn = editing.context().study().getChance().getSets().getFirst().getDrawn();
    assertEquals(Numbers.of(650, 750), drawn.getFirst().getValues());
    editing.tool("Remove Column");
    assertEquals(List.of(), drawn);
    editing.context().undo();
    assertEquals(Numbers.of(650, 750), drawn.getFirst().getValues());
    editing.context().save();
  }

  @Test
  void aStageGetsItsOwnRiskAndAConstraintItsMonth() throws IOException {
    Editing editing = Editing.open(Editing.fourPlants().resolve("risk-averse.study"));
    editing.page("Calendar").type(1, "CVaR weight", "0.7");
    assertEquals(Numbers.EMPTY.with(1, 0.7), editing.context().study().getCalendarCvarWeight());

    editing.page("System", "Constraints").tool("Add");
    editing.field("Settled in month").setText("11");
    Ui.send(editing.field("Settled in month"), SWT.DefaultSelection);

    assertEquals(11, editing.context().system().getConstraints().getFirst().getSettledIn());
    for (int edit = 0; edit < 3; edit++) {
      editing.context().undo();
    }
  }

  @Test
  void selectingAPlantShowsTheViewThatHoldsItsSchedules() throws IOException {
    Editing editing = Editing.open(Editing.fourPlants().resolve("mean-year.study"));
    HydroPlant second = editing.context().system().getHydroPlants().get(1);
    editing
        .context()
        .edit("Set", () -> Schedules.ensure(second, "max_spill").setByWeek(Numbers.of(5)));
    editing.page("System", "Schedules").at(1, "Name");
    assertEquals(
        "Week",
        Ui.all(editing.root(), GridControl.class)
            .getLast()
            .selection()
            .sheet()
            .columns()
            .getFirst()
            .label());
    editing.context().undo();
  }
}
