package org.forebay.ui.editor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.Study;
import org.forebay.ui.editor.documents.Documents;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.sheets.Blocks;
import org.forebay.ui.editor.sheets.Selection;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.editor.sheets.SystemSheet;

/** Two studies on one system of two plants, Upper flowing into Lower, in a folder of files. */
public final class Fixture {
  public final Documents documents = new Documents();
  public final Path system;
  public final Path wet;
  public final Path dry;

  public Fixture(Path folder) {
    system = folder.resolve("river.system");
    wet = folder.resolve("wet.study");
    dry = folder.resolve("dry.study");
    PowerSystem river = PlantsFactory.eINSTANCE.createPowerSystem();
    Area area = PlantsFactory.eINSTANCE.createArea();
    area.setName("South");
    area.setDemand(Periods.constant(10));
    river.getAreas().add(area);
    river.getThermalPlants().add(PlantsFactory.eINSTANCE.createThermalPlant());
    river.getThermalPlants().getFirst().setName("Gas");
    river.getThermalPlants().getFirst().setArea(area);
    for (String name : List.of("Upper", "Lower")) {
      HydroPlant plant = PlantsFactory.eINSTANCE.createHydroPlant();
      plant.setName(name);
      plant.setArea(area);
      plant.setMaxStorage(100);
      river.getHydroPlants().add(plant);
    }
    river.getHydroPlants().getFirst().setDownstream(river.getHydroPlants().getLast());
    ModelFiles.save(river, system);
    ModelFiles.save(study(river, 50), wet);
    ModelFiles.save(study(river, 5), dry);
  }

  private static Study study(PowerSystem river, double inflow) {
    Study study = StudiesFactory.eINSTANCE.createStudy();
    study.setStart(YearMonth.of(2030, 1).atDay(1));
    study.setStages(3);
    study.setSharedSystem(river);
    OutcomeSet outcomes = HydrologyFactory.eINSTANCE.createOutcomeSet();
    for (HydroPlant plant : river.getHydroPlants()) {
      Studies.ensureCondition(study, plant).setInitialStorage(60);
      outcomes.getPlants().add(Studies.row(plant, Numbers.of(inflow, 2 * inflow)));
    }
    OutcomeInflows inflows = HydrologyFactory.eINSTANCE.createOutcomeInflows();
    inflows.getPeriods().add(outcomes);
    study.setInflows(inflows);
    return study;
  }

  public static Sheet hydro(EditContext context) {
    return new SystemSheet(context.system(), PlantsPackage.Literals.POWER_SYSTEM__HYDRO_PLANTS)
        .brief();
  }

  public static HydroPlant upper(EditContext context) {
    return context.system().getHydroPlants().getFirst();
  }

  /** A selection with its cursor in a row, under a heading. */
  public static Selection at(Sheet sheet, int row, String heading) {
    var selection = new Selection(sheet);
    selection.moveTo(
        row, sheet.columns().stream().map(Sheet.Column::label).toList().indexOf(heading), false);
    return selection;
  }

  public static void paste(EditContext context, Selection selection, String text) {
    context.edit(
        "Paste",
        () -> {
          Blocks.paste(selection, text, '.');
          selection.sheet().finish();
        });
  }

  /** All that an editor would save. */
  public static String content(EditContext context) {
    return context.held().stream()
        .map(
            file ->
                new String(ModelFiles.toBytes(file.root(), file.path()), StandardCharsets.UTF_8))
        .collect(Collectors.joining());
  }
}
