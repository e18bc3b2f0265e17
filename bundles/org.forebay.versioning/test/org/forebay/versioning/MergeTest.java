package org.forebay.versioning;

import static org.forebay.versioning.Samples.STUDY;
import static org.forebay.versioning.Samples.SYSTEM;
import static org.forebay.versioning.Samples.demand;
import static org.forebay.versioning.Samples.edit;
import static org.forebay.versioning.Samples.hydro;
import static org.forebay.versioning.Samples.periods;
import static org.forebay.versioning.Samples.read;
import static org.forebay.versioning.Samples.replace;
import static org.forebay.versioning.Samples.texts;
import static org.forebay.versioning.Samples.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.forebay.files.BadInputException;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.Studies;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.studies.Study;
import org.forebay.versioning.merge.Conflict;
import org.forebay.versioning.merge.Side;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {
  @TempDir Path temp;
  private Path folder;
  private Project project;

  @BeforeEach
  void setUp() {
    folder = Samples.files(temp.resolve("p"));
    project = Project.at(folder);
  }

  /** My edits are left without a snapshot. */
  private Merge diverge(Runnable mine, Runnable theirs) {
    project.snapshot("Base");
    project.variants().create("other");
    theirs.run();
    project.variants().switchTo("main");
    mine.run();
    return project.planMerge("other");
  }

  private Merge divergeBy(Consumer<Study> mine, Consumer<Study> theirs) {
    return diverge(() -> edit(folder, mine), () -> edit(folder, theirs));
  }

  private List<String> apply(Merge merge, Side... sides) {
    assertEquals(sides.length, merge.conflicts().size(), merge.conflicts().toString());
    Map<Integer, Side> choices = new HashMap<>();
    Arrays.stream(sides).forEach(side -> choices.put(choices.size() + 1, side));
    assertEquals(List.of(), merge.apply(choices).warnings());
    new Git(folder).assertSoundAndClean();
    return texts(project.changesSince("Base"));
  }

  @Test
  void aTermOnARemovedPlantGoesWithIt() {
    edit(folder, Samples::widen);
    apply(removedAndUsed(), Side.MINE);
    Study study = Samples.load(folder);
    assertEquals(
        List.of("Corridor: Furnas generation", "Corridor: Peixoto generation"),
        study.getSystem().getTerms().stream().map(Elements::name).toList());
    assertEquals(2, study.getSystem().getPlanes().size());
  }

  @Test
  void aPlantThatIsKeptKeepsItsPlanesTermsAndValues() {
    edit(folder, Samples::widen);
    List<String> changes = apply(removedAndUsed(), Side.THEIRS);
    assertEquals(1, changes.size(), changes.toString());
    assertTrue(changes.getFirst().contains("Corridor: Estreito spilled"), changes.toString());
  }

  private Merge removedAndUsed() {
    return divergeBy(
        study -> Samples.removeHydro(study, "Estreito"),
        study -> Samples.addTerm(study, Samples.hydro(study, "Estreito"), TermQuantity.SPILLED));
  }

  @Test
  void differentFieldsOfOneLineMergeByThemselves() {
    Merge merge =
        divergeBy(
            study -> hydro(study, "Furnas").setName("Furnas I"),
            study -> hydro(study, "Furnas").setMaxStorage(21570));
    assertEquals(
        List.of(
            "Furnas: hydro plant renamed to Furnas I",
            "Furnas I: maximum storage 22950 -> 21570 hm3"),
        apply(merge));
    assertEquals(
        "main\nother",
        new Git(folder).run("branch", "--merged", "HEAD", "--format=%(refname:short)"));
    assertTrue(project.planMerge("other").upToDate());
    assertEquals(22950, restoredStorage("previous"));
    assertEquals(
        "Furnas I", Samples.load(folder).getSystem().getHydroPlants().getFirst().getName());
  }

  private double restoredStorage(String version) {
    project.restore(version);
    return Samples.load(folder).getSystem().getHydroPlants().getFirst().getMaxStorage();
  }

  @Test
  void aConflictShowsBothValuesAndChangesNothingUntilItIsSettled() {
    Merge merge =
        divergeBy(
            study -> hydro(study, "Furnas").setMaxStorage(21000),
            study -> hydro(study, "Furnas").setMaxStorage(21570));
    assertEquals(
        List.of(
            new Conflict(
                1, SYSTEM, "Furnas", "maximum storage", "22950 hm³", "21000 hm³", "21570 hm³")),
        merge.conflicts());
    assertThrows(BadInputException.class, () -> merge.apply(Map.of()));
    assertEquals(1, project.history(9).size());
    assertEquals(List.of("Furnas: maximum storage 22950 -> 21570 hm3"), apply(merge, Side.THEIRS));
    assertEquals(21000, restoredStorage("previous"));
  }

  @Test
  void aColleaguesEditOfTheSameLineIsMergedAfterAFetch() {
    project.snapshot("Base");
    new Git(folder).run("clone", "-q", ".", "../copy");
    Path copy = temp.resolve("copy");
    edit(folder, study -> hydro(study, "Furnas").setMaxStorage(21570));
    project.snapshot("Lower");
    edit(copy, study -> hydro(study, "Furnas").setMinStorage(6000));
    new Git(copy).run("fetch", "-q");
    Project.at(copy).planMerge("origin/main").apply(Map.of());

    new Git(folder).run("pull", "-q", "--ff-only", "../copy", "main");
    assertEquals(
        List.of(
            "Furnas: minimum storage 5733 -> 6000 hm3",
            "Furnas: maximum storage 22950 -> 21570 hm3"),
        texts(project.changesSince("Base")));
  }

  @Test
  void anEditMadeWhileChoosingStopsTheMerge() {
    Merge merge = divergeBy(study -> study.setStages(6), study -> study.setCvarTail(0.2));
    edit(folder, study -> study.setStages(7));
    assertThrows(BadInputException.class, () -> merge.apply(Map.of()));
    assertEquals(List.of("Study: stages 12 -> 7"), texts(project.changesSince("Base")));
  }

  private Merge removedAgainstEdited() {
    return divergeBy(
        study -> Samples.removeHydro(study, "Peixoto"),
        study -> study.getPlants().get(1).setInitialStorage(2000));
  }

  @Test
  void aKeptPlantComesBackWithItsRowsAndItsPlaceInTheRiver() {
    Merge merge = removedAgainstEdited();
    assertEquals("removed", merge.conflicts().getFirst().mine());
    assertEquals(
        "kept (Peixoto: initial storage 3000 -> 2000 hm3)", merge.conflicts().getFirst().theirs());
    assertEquals(List.of("Peixoto: initial storage 3000 -> 2000 hm3"), apply(merge, Side.THEIRS));
  }

  @Test
  void aRemovedPlantLeavesNoRowEvenInAStudyThatTheOtherVariantAdded() {
    Merge merge =
        diverge(
            () -> edit(folder, study -> Samples.removeHydro(study, "Peixoto")),
            () -> write(folder.resolve("copy.study"), read(folder.resolve(STUDY))));
    apply(merge, Side.MINE);
    assertEquals(read(folder.resolve(STUDY)), read(folder.resolve("copy.study")));
  }

  @Test
  void aStudyThatOneRemovedAndTheOtherEditedIsAChoice() {
    Merge merge =
        diverge(
            () -> assertTrue(folder.resolve(STUDY).toFile().delete()),
            () -> edit(folder, study -> study.setStages(6)));
    assertEquals(STUDY, merge.conflicts().getFirst().element());
    assertEquals(List.of("Study: stages 12 -> 6"), apply(merge, Side.THEIRS));
  }

  @Test
  void aKeptPlantKeepsItsColumnInACorrelation() {
    edit(folder, study -> study.setInflows(correlated(study)));
    Merge merge =
        divergeBy(
            study -> {
              HydroPlant plant = hydro(study, "Estreito");
              hydro(study, "Peixoto").setDownstream(null);
              study.getPlants().removeLast();
              study.getSystem().getHydroPlants().remove(plant);
              study.setInflows(correlated(study));
            },
            study -> hydro(study, "Estreito").setMaxTurbined(1));
    assertEquals(
        List.of("Estreito: maximum turbined flow 2028 -> 1 m3/s"), apply(merge, Side.THEIRS));
  }

  private static LogNormalInflows correlated(Study study) {
    LogNormalInflows inflows = HydrologyFactory.eINSTANCE.createLogNormalInflows();
    Correlation matrix = HydrologyFactory.eINSTANCE.createCorrelation();
    List<HydroPlant> plants = study.getSystem().getHydroPlants();
    for (HydroPlant plant : plants) {
      LogNormalPlant fit = HydrologyFactory.eINSTANCE.createLogNormalPlant();
      fit.setPlant(plant);
      fit.setMeanLn(Numbers.repeat(5, 12));
      fit.setSdLn(Numbers.repeat(0.3, 12));
      inflows.getPlants().add(fit);
      matrix
          .getRows()
          .add(
              Studies.row(
                  plant, Numbers.repeat(0.5, plants.size()).with(plants.indexOf(plant), 1)));
    }
    inflows.getCorrelations().add(matrix);
    return inflows;
  }

  @Test
  void twoNewPlantsThatGotOneIdStayTwo() {
    Function<String, Runnable> adding =
        name ->
            () -> {
              edit(folder, study -> Samples.addHydro(study, "New plant"));
              edit(folder, study -> hydro(study, "New plant").setName(name));
            };
    apply(diverge(adding.apply("Funil"), adding.apply("Camargos")));
    assertEquals(
        List.of("Furnas", "Peixoto", "Estreito", "Funil", "Camargos"),
        periods(Samples.load(folder)).getLast().getPlants().stream().map(Elements::name).toList());
  }

  @Test
  void onePlantThatBothAddedIsOne() {
    Merge merge =
        divergeBy(
            study -> Samples.addHydro(study, "Funil"),
            study -> Samples.addHydro(study, "Funil").setMaxStorage(999));
    assertEquals(
        "Funil: hydro plant added (area SE, maximum storage 999 hm3)",
        apply(merge, Side.THEIRS).getFirst());
  }

  @Test
  void editsByPositionAreNotAppliedToOutcomesThatHaveMoved() {
    Merge merge =
        divergeBy(
            study ->
                periods(study)
                    .getFirst()
                    .getPlants()
                    .forEach(row -> row.setValues(Numbers.of(row.getValues().get(1)))),
            study ->
                periods(study).getFirst().getPlants().getFirst().setValues(Numbers.of(1, 801)));
    assertEquals(
        List.of("Furnas: inflow, January, outcome 1 401 -> 1 m3/s"), apply(merge, Side.THEIRS));
  }

  @Test
  void aSeriesThatBothScaledIsOneConflict() {
    Merge merge =
        divergeBy(
            study -> demand(study).setByMonth(Numbers.repeat(2100, 12)),
            study -> demand(study).setByMonth(Numbers.repeat(2200, 12).with(11, 2000)));
    assertEquals(
        "mean of 11 values (January to November)",
        merge.conflicts().getFirst().field().substring(8));
    apply(merge, Side.THEIRS);
    assertEquals(
        Numbers.repeat(2200, 12).with(11, 2100), demand(Samples.load(folder)).getByMonth());
  }

  @Test
  void editsThatAreOnlyWrongTogetherGetAWarning() {
    Merge merge =
        divergeBy(
            study -> hydro(study, "Furnas").setMinTurbined(1000),
            study -> hydro(study, "Furnas").setMaxTurbined(900));
    String warning = merge.apply(Map.of()).warnings().getFirst();
    assertTrue(warning.startsWith("grid.system needs attention: Hydro plant Furnas"), warning);
  }

  @Test
  void editsAndNewStudiesFollowASystemFileThatWasRenamed() {
    Merge merge =
        diverge(
            () -> {
              assertTrue(
                  folder.resolve(SYSTEM).toFile().renameTo(folder.resolve("b.system").toFile()));
              replace(folder.resolve(STUDY), SYSTEM, "b.system");
            },
            () -> {
              edit(folder, study -> hydro(study, "Furnas").setMaxStorage(21570));
              write(folder.resolve("copy.study"), read(folder.resolve(STUDY)));
            });
    apply(merge);
    assertEquals(
        21570, hydro(ModelFiles.loadStudy(folder.resolve("copy.study")), "Furnas").getMaxStorage());
  }

  @Test
  void textMergesByLinesAndOtherFilesWhole() {
    Path notes = folder.resolve("notes.txt");
    Path image = folder.resolve("map.png");
    write(notes, "a\nb\nc\nd\ne\nf\ng");
    write(image, "\0base");
    Merge merge =
        diverge(
            () -> {
              write(notes, "A\nb\nc\nmine\ne\nf\ng");
              write(image, "\0mine");
            },
            () -> {
              write(notes, "a\nb\nc\ntheirs\ne\nf\nG");
              write(image, "\0theirs");
            });
    assertEquals(
        new Conflict(2, "notes.txt", "notes.txt", "text", "d", "mine", "theirs"),
        merge.conflicts().getLast());
    apply(merge, Side.MINE, Side.THEIRS);
    assertEquals("A\nb\nc\ntheirs\ne\nf\nG", read(notes));
    assertEquals("\0mine", read(image));
  }

  @Test
  void tablesMergeByFieldAndUntouchedOnesKeepTheirForm() {
    Path tables = Samples.tables(folder.resolve("tables"));
    write(tables.resolve("readme.txt"), "Source\n");
    String links = read(tables.resolve("links.csv"));
    Merge merge =
        diverge(
            () -> replace(tables.resolve("hydro.csv"), "22950", "21570"),
            () -> {
              replace(tables.resolve("hydro.csv"), "1692", "1500");
              replace(tables.resolve("thermal.csv"), "Gas", "LNG");
            });
    assertEquals(
        List.of(
            "Furnas: maximum storage 22950 -> 21570 hm3",
            "Furnas: maximum turbined flow 1692 -> 1500 m3/s",
            "Gas: thermal plant renamed to LNG"),
        apply(merge));
    assertEquals(links, read(tables.resolve("links.csv")));
    assertEquals("Source\n", read(tables.resolve("readme.txt")));
  }

  @Test
  void whatWasUndoneAfterCrossedMergesStaysUndone() {
    project.snapshot("Base");
    Variants variants = project.variants();
    variants.create("x");
    edit(folder, study -> study.setStages(6));
    variants.create("y", "Base");
    edit(folder, study -> study.setCvarTail(0.5));
    for (String name : List.of("a", "b")) {
      variants.create(name, "main");
      write(folder.resolve(name + ".txt"), name);
      project.planMerge("x").apply(Map.of());
      project.planMerge("y").apply(Map.of());
    }
    edit(
        folder,
        study -> {
          study.setStages(12);
          study.setCvarTail(1);
        });
    assertEquals(List.of("a.txt: file added", "b.txt: file added"), apply(project.planMerge("a")));
  }
}
