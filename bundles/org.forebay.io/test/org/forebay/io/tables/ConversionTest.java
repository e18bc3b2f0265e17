package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Grids;
import org.forebay.model.Studies;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Named;
import org.forebay.model.costs.CostsFactory;
import org.forebay.model.costs.CostsPackage;
import org.forebay.model.costs.RefillPenalty;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.studies.Information;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
  private static final Path BUNDLES = Path.of(System.getProperty("forebay.root"), "bundles");

  @TempDir Path dir;

  static Study frozen(String name) {
    String format =
        Set.of("wide", "weekly", "priced", "tagged").contains(name) ? "format-2/" : "format-1/";
    return StudyFiles.load(BUNDLES.resolve("org.forebay.model/test/" + format + name + ".study"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "known",
        "outcomes",
        "log-normal",
        "markov",
        "par",
        "wide",
        "weekly",
        "priced",
        "tagged"
      })
  void everyFeatureSurvivesEveryForm(String name) {
    RoundTrip.assertLossless(frozen(name), dir);
  }

  @Test
  void noSheetHasTheNameThatExcelReservesButAnOldOneIsRead() {
    Path old = BUNDLES.resolve("org.forebay.io/test/format-1/known.xlsx");
    Path fresh = dir.resolve("fresh.xlsx");
    StudyFiles.write(StudyFiles.load(old), old, fresh);
    assertTrue(Grids.read(old).stream().anyMatch(grid -> grid.sheet().equals("history")));
    assertTrue(
        Grids.read(fresh).stream().noneMatch(grid -> grid.sheet().equalsIgnoreCase("history")));
    assertEquals(
        frozen("known").getHistory().getPlants().getFirst().getValues(),
        StudyFiles.load(fresh).getHistory().getPlants().getFirst().getValues());
  }

  @Test
  void theFrozenStudiesLeaveNoFeatureOut() {
    Set<EStructuralFeature> unused = new HashSet<>();
    for (EPackage metamodel :
        List.of(
            CorePackage.eINSTANCE,
            CostsPackage.eINSTANCE,
            PlantsPackage.eINSTANCE,
            HydrologyPackage.eINSTANCE,
            StudiesPackage.eINSTANCE)) {
      unused.addAll(
          EcoreUtil.getObjectsByType(
              metamodel.eContents().stream().flatMap(type -> type.eContents().stream()).toList(),
              org.eclipse.emf.ecore.EcorePackage.Literals.ESTRUCTURAL_FEATURE));
    }
    for (String name :
        List.of(
            "known",
            "outcomes",
            "log-normal",
            "markov",
            "par",
            "wide",
            "weekly",
            "priced",
            "tagged")) {
      EcoreUtil.<EObject>getAllContents(List.of(Studies.selfContained(frozen(name))))
          .forEachRemaining(
              element ->
                  element.eClass().getEAllStructuralFeatures().stream()
                      .filter(element::eIsSet)
                      .forEach(unused::remove));
    }
    // The next test sets the first two; a self-contained study never has the third.
    assertEquals(
        Set.of("periodic", "penalty", "sharedSystem"),
        unused.stream().map(EStructuralFeature::getName).collect(Collectors.toSet()));
  }

  @Test
  void awkwardNamesAndRandomNumbersSurvive() {
    List<String> names =
        List.of(
            "1,5",
            "007",
            "a;b\tc",
            "\"q\"",
            "'=x",
            "# 1",
            "none",
            "stage",
            "_x000D_",
            "水力",
            "-",
            "notes",
            "all",
            "two\r\nlines",
            "@sum",
            "TRUE",
            "1e5",
            "😀");
    var random = new Random(4);
    for (int i = 0; i < 6; i++) {
      Study study = Studies.selfContained(frozen(i % 2 == 0 ? "known" : "log-normal"));
      study.setPeriodic(true);
      RefillPenalty refill = CostsFactory.eINSTANCE.createRefillPenalty();
      refill.setPenalty(random.nextDouble());
      study.getPlants().getFirst().setTerminalCost(refill);
      List<String> shuffled = new ArrayList<>(names);
      Collections.shuffle(shuffled, random);
      study.setName(i == 0 ? null : shuffled.getFirst());
      for (EObject child : study.getSystem().eContents()) {
        if (child instanceof Named named) {
          named.setName(shuffled.removeLast());
        }
        if (child instanceof HydroPlant plant) {
          plant.setEvaporation(random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20)));
        }
      }
      RoundTrip.assertLossless(study, dir.resolve("round" + i));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"known", "known.xlsx"})
  void frozenTablesStillOpen(String name) {
    Study study = StudyFiles.load(BUNDLES.resolve("org.forebay.io/test/format-1/" + name));
    assertEquals(RoundTrip.text(frozen("known")), RoundTrip.text(study));
  }

  @Test
  void writingOverAFolderDropsOldTablesAndKeepsOtherFiles() throws IOException {
    Path folder = dir.resolve("tables");
    StudyFiles.write(frozen("par"), folder, folder);
    Files.writeString(folder.resolve("mine.csv"), "keep");
    StudyFiles.write(frozen("markov"), folder, folder);
    StudyFiles.Loaded loaded = StudyFiles.read(folder);
    assertEquals(RoundTrip.text(frozen("markov")), RoundTrip.text(loaded.study()));
    assertEquals(List.of("mine"), loaded.ignored());
  }

  @Test
  void aFolderKeepsAllItsTablesIfOneCannotBeReplaced() throws IOException {
    Path folder = dir.resolve("tables");
    StudyFiles.write(frozen("par"), folder, folder);
    Path obstacle = Files.createDirectory(folder.resolve("transitions.csv"));
    assertThrows(BadInputException.class, () -> StudyFiles.write(frozen("markov"), folder, folder));
    Files.delete(obstacle);
    assertEquals(RoundTrip.text(frozen("par")), RoundTrip.text(StudyFiles.load(folder)));
  }

  @Test
  void settingsOverrideKeysAndTheirFaultsNameTheSetting() {
    Study study = frozen("log-normal");
    Overrides.apply(
        study, Map.of("Information", "decision-hazard", "branches", "7", "option.gap", "0"));
    assertEquals(Information.DECISION_HAZARD, study.getInformation());
    assertEquals(7, ((LogNormalInflows) study.getInflows()).getBranches());
    assertEquals("gap", study.getSolverOptions().getFirst().getKey());
    assertEquals(
        "--set stagse=2: \"stagse\" is not a study key; did you mean \"stages\"?",
        assertThrows(BadInputException.class, () -> Overrides.apply(study, Map.of("stagse", "2")))
            .getMessage());
    Overrides.apply(study, Map.of("cvar_weight", "2"));
    assertEquals(
        "--set cvar_weight=2",
        assertThrows(BadInputException.class, () -> Validation.requireValid(study)).file());
  }
}
