package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.ui.Focus;
import org.forebay.ui.tests.support.CleanWorkbench;
import org.forebay.ui.tests.support.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class StartTest {
  private static final Numbers FROM_MAY = Numbers.parse("- - - - - 0");
  private static final Numbers FROM_JUNE = Numbers.parse("- - - - 0");

  private static Numbers outage(Study study) {
    return Schedules.find(study.getSystem().getThermalPlants().getFirst(), "max").getByStage();
  }

  @Test
  void anOctoberOutageStaysInOctoberInTheEditorAndTheWizard() throws IOException {
    Path project = Editing.fourPlants();
    Study study = Studies.selfContained(ModelFiles.loadStudy(project.resolve("mean-year.study")));
    study.setStart(LocalDate.of(2003, 5, 1));
    Schedules.ensure(study.getSystem().getThermalPlants().get(0), "max").setByStage(FROM_MAY);
    Schedules.ensure(study.getSystem().getThermalPlants().get(0), "min").setByStage(FROM_MAY);
    Path file = project.resolve("outage.study");
    ModelFiles.save(study, file);

    Editing editing = Editing.open(file);
    Ui.type(Ui.field(editing.root(), "Start", Text.class), "2003-06");
    editing.context().commitTyping();
    assertEquals(FROM_JUNE, outage(editing.context().study()));
    editing.context().undo();
    assertEquals(FROM_MAY, outage(editing.context().study()));

    Focus.selectStudy(file);
    Ui.expectDialog(
        "Roll Forward",
        wizard -> {
          Ui.click(wizard, "Next >");
          Ui.click(wizard, "Finish");
        });
    Ui.menu("Run", "Roll Forward…");
    Path rolled = project.resolve("outage-2003-06.study");
    Ui.waitUntil("the new study is written", () -> Files.exists(rolled));
    assertEquals(FROM_JUNE, outage(ModelFiles.loadStudy(rolled)));
  }
}
