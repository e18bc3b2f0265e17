package org.forebay.ui.welcome;

import java.nio.file.Path;
import java.time.LocalDate;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Studies;
import org.forebay.model.costs.CostsFactory;
import org.forebay.model.costs.QuadraticCost;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.PlantSeries;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.DeficitTier;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.studies.StageLength;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.Study;
import org.forebay.ui.FileNames;
import org.forebay.ui.nodes.StudyNode;
import org.forebay.ui.nodes.SystemNode;

/** Writes the files of a new study. */
record NewStudy(String name, Path folder, LocalDate start, int stages, StageLength length) {
  /** Round figures of a river with a wet summer in the south, in m³/s from January. */
  private static final Numbers SAMPLE_INFLOWS =
      Numbers.of(900, 850, 750, 520, 380, 310, 260, 220, 230, 290, 430, 680);

  Path file() {
    return folder.resolve(name + StudyNode.EXTENSION);
  }

  /** On a new system of one reservoir and one thermal plant, which every solver can take. */
  void withSample() {
    PowerSystem system = emptySystem();
    Area area = system.getAreas().getFirst();
    area.setDemand(Periods.constant(700));
    HydroPlant hydro = PlantsFactory.eINSTANCE.createHydroPlant();
    hydro.setName("Reservoir");
    hydro.setArea(area);
    hydro.setMinStorage(1000);
    hydro.setMaxStorage(5000);
    hydro.setProductivity(0.8);
    hydro.setMaxTurbined(800);
    system.getHydroPlants().add(hydro);
    QuadraticCost cost = CostsFactory.eINSTANCE.createQuadraticCost();
    cost.setLinear(40);
    cost.setQuadratic(0.1);
    ThermalPlant thermal = PlantsFactory.eINSTANCE.createThermalPlant();
    thermal.setName("Thermal");
    thermal.setArea(area);
    thermal.setMaxMw(600);
    thermal.setCost(cost);
    system.getThermalPlants().add(thermal);
    DeficitTier deficit = PlantsFactory.eINSTANCE.createDeficitTier();
    deficit.setArea(area);
    deficit.setCost(1000);
    system.getDeficitTiers().add(deficit);
    Study study = study(saved(system));
    PlantSeries series = HydrologyFactory.eINSTANCE.createPlantSeries();
    series.setPlant(hydro);
    series.setByMonth(SAMPLE_INFLOWS);
    ((KnownInflows) study.getInflows()).getSeries().add(series);
    ModelFiles.save(study, file());
  }

  void withEmptySystem() {
    ModelFiles.save(study(saved(emptySystem())), file());
  }

  /** On an existing system, with full reservoirs and the inflows still to be given. */
  void withSystem(Path system) {
    ModelFiles.save(study(ModelFiles.loadSystem(system)), file());
  }

  private PowerSystem emptySystem() {
    PowerSystem system = PlantsFactory.eINSTANCE.createPowerSystem();
    system.setName(name);
    Area area = PlantsFactory.eINSTANCE.createArea();
    area.setName("System");
    system.getAreas().add(area);
    return system;
  }

  private PowerSystem saved(PowerSystem system) {
    ModelFiles.save(system, FileNames.unused(folder, name, SystemNode.EXTENSION));
    return system;
  }

  private Study study(PowerSystem system) {
    Study study = StudiesFactory.eINSTANCE.createStudy();
    study.setName(name);
    study.setStart(start);
    study.setStageLength(length);
    study.setStages(stages);
    study.setSolver("sddp");
    study.setSharedSystem(system);
    study.setInflows(HydrologyFactory.eINSTANCE.createKnownInflows());
    system
        .getHydroPlants()
        .forEach(
            plant ->
                Studies.ensureCondition(study, plant).setInitialStorage(plant.getMaxStorage()));
    return study;
  }
}
