package org.forebay.versioning;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Studies;
import org.forebay.model.core.Element;
import org.forebay.model.core.Profile;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.BlockFactor;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.studies.Study;
import org.forebay.versioning.diff.Change;

/** A small cascade, as tables and as study files, and ways to edit it. */
final class Samples {
  static final String STUDY = "plan.study";
  static final String SYSTEM = "grid.system";

  private Samples() {}

  static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void replace(Path file, String old, String now) {
    assertTrue(read(file).contains(old), old);
    write(file, read(file).replace(old, now));
  }

  static Path tables(Path folder) {
    write(folder.resolve("study.csv"), "key;value\nname;Plan\nstart;2025-01\nstages;12\n");
    write(
        folder.resolve("hydro.csv"),
        """
        name;area;downstream;min_storage;max_storage;initial_storage;productivity;max_turbined
        Furnas;SE;Peixoto;5733;22950;20000;0,8;1692
        Peixoto;SE;Estreito;1540;4040;3000;0,35;1328
        Estreito;SE;;1240;1423;1400;0,56;2028
        """);
    write(folder.resolve("thermal.csv"), "name;area;max;cost\nGas;SE;900;120\nCoal;S;700;80\n");
    write(folder.resolve("links.csv"), "from;to;capacity\nS;SE;500\n");
    var demand = new StringBuilder("month;SE;S\n");
    var inflows = new StringBuilder("month;Furnas;Peixoto;Estreito\n");
    for (int month = 1; month <= 12; month++) {
      demand.append(month + ";2000;400\n");
      for (int outcome = 1; outcome <= 2; outcome++) {
        inflows.append("%s;%s;%s;20\n".formatted(month, 400 * outcome + month, 50 * outcome));
      }
    }
    write(folder.resolve("demand.csv"), demand.toString());
    write(folder.resolve("inflows.csv"), inflows.toString());
    return folder;
  }

  /** Writes the study and its shared system into a folder. The tables go beside the folder. */
  static Path files(Path folder) {
    Study study = StudyFiles.load(tables(folder.resolveSibling(folder.getFileName() + "-tables")));
    PowerSystem system = study.getOwnSystem();
    study.setOwnSystem(null);
    ModelFiles.save(system, folder.resolve(SYSTEM));
    study.setSharedSystem(system);
    ModelFiles.save(study, folder.resolve(STUDY));
    return folder;
  }

  /**
   * Gives each hydro plant planes, a term, a block factor and a drawn value, and the gas a stock.
   */
  static void widen(Study study) {
    PlantsFactory plants = PlantsFactory.eINSTANCE;
    PowerSystem system = study.getSystem();
    system.getStocks().add(plants.createStock());
    system.getStocks().getFirst().setName("Cavern");
    system.getDraws().add(plants.createStockDraw());
    system.getDraws().getFirst().setThermal(system.getThermalPlants().getFirst());
    system.getDraws().getFirst().setStock(system.getStocks().getFirst());
    system.getConstraints().add(plants.createUserConstraint());
    system.getConstraints().getFirst().setName("Corridor");
    system.getConstraints().getFirst().setMost(900);
    LoadBlock block = plants.createLoadBlock();
    block.setName("peak");
    block.setShare(Periods.constant(1));
    system.getLoadBlocks().add(block);
    for (HydroPlant plant : system.getHydroPlants()) {
      system.getPlanes().add(plants.createProductionPlane());
      system.getPlanes().getLast().setPlant(plant);
      system.getPlanes().getLast().setPerTurbined(plant.getProductivity());
      plant.setProductivity(1);
      addTerm(study, plant, TermQuantity.GENERATION);
      BlockFactor factor = plants.createBlockFactor();
      factor.setElement(plant);
      factor.setField("max_turbined");
      factor.setByStage(Numbers.of(0.5));
      block.getFactors().add(factor);
      DrawnValues drawn = HydrologyFactory.eINSTANCE.createDrawnValues();
      drawn.setElement(plant);
      drawn.setField("withdrawal");
      drawn.setValues(Numbers.of(10, 20));
      periods(study).getFirst().getDrawn().add(drawn);
    }
  }

  static void addTerm(Study study, Element element, TermQuantity quantity) {
    ConstraintTerm term = PlantsFactory.eINSTANCE.createConstraintTerm();
    term.setConstraint(study.getSystem().getConstraints().getFirst());
    term.setElement(element);
    term.setQuantity(quantity);
    study.getSystem().getTerms().add(term);
  }

  /** The element of a type that refers to a plant. */
  static <T> T about(Study study, HydroPlant plant, Class<T> type) {
    return users(study, plant).stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  private static List<EObject> users(Study study, HydroPlant plant) {
    return EcoreUtil.UsageCrossReferencer.find(plant, List.of(study, study.getSystem())).stream()
        .map(EStructuralFeature.Setting::getEObject)
        .toList();
  }

  static Study load(Path folder) {
    return ModelFiles.loadStudy(folder.resolve(STUDY));
  }

  static void edit(Path folder, Consumer<Study> edit) {
    Study study = load(folder);
    edit.accept(study);
    ModelFiles.save(study.getSystem(), ModelFiles.file(study.getSystem()));
    ModelFiles.save(study, folder.resolve(STUDY));
  }

  static HydroPlant hydro(Study study, String name) {
    return study.getSystem().getHydroPlants().stream()
        .filter(plant -> plant.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static Profile demand(Study study) {
    return study.getSystem().getAreas().getFirst().getDemand();
  }

  static List<OutcomeSet> periods(Study study) {
    return ((OutcomeInflows) study.getInflows()).getPeriods();
  }

  static HydroPlant addHydro(Study study, String name) {
    HydroPlant plant = PlantsFactory.eINSTANCE.createHydroPlant();
    plant.setName(name);
    plant.setArea(study.getSystem().getAreas().getFirst());
    plant.setMaxStorage(888);
    study.getSystem().getHydroPlants().add(plant);
    Studies.ensureCondition(study, plant).setInitialStorage(500);
    periods(study).forEach(period -> period.getPlants().add(Studies.row(plant, Numbers.of(1, 2))));
    return plant;
  }

  /** With its rows; the plant above it then flows into the one below. */
  static void removeHydro(Study study, String name) {
    HydroPlant plant = hydro(study, name);
    study.getSystem().getHydroPlants().stream()
        .filter(other -> other.getDownstream() == plant)
        .forEach(other -> other.setDownstream(plant.getDownstream()));
    users(study, plant).forEach(EcoreUtil::remove);
    study.getSystem().getHydroPlants().remove(plant);
  }

  static List<String> texts(List<Change> changes) {
    return changes.stream().map(Change::text).toList();
  }
}
