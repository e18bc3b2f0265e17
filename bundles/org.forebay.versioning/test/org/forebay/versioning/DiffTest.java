package org.forebay.versioning;

import static org.forebay.versioning.Samples.STUDY;
import static org.forebay.versioning.Samples.SYSTEM;
import static org.forebay.versioning.Samples.demand;
import static org.forebay.versioning.Samples.edit;
import static org.forebay.versioning.Samples.hydro;
import static org.forebay.versioning.Samples.periods;
import static org.forebay.versioning.Samples.replace;
import static org.forebay.versioning.Samples.texts;
import static org.forebay.versioning.Samples.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.Numbers;
import org.forebay.model.core.CorePackage;
import org.forebay.model.costs.CostsPackage;
import org.forebay.model.costs.LinearCost;
import org.forebay.model.hydrology.DrawnValues;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.plants.BlockFactor;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.ProductionPlane;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.diff.ModelDiff;
import org.forebay.versioning.diff.Part;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
  @TempDir Path temp;
  private Path folder;
  private Project project;

  @BeforeEach
  void setUp() {
    folder = Samples.files(temp.resolve("p"));
    Samples.tables(folder.resolve("tables"));
    project = Project.at(folder);
    project.snapshot("Base");
  }

  private void expect(String... lines) {
    assertEquals(List.of(lines), texts(project.changesSince("latest")));
    project.snapshot("");
  }

  @Test
  void weeksDrawnValuesFactorsPlanesAndTermsHaveWords() {
    edit(folder, Samples::widen);
    project.snapshot("");
    edit(
        folder,
        study -> {
          HydroPlant plant = hydro(study, "Furnas");
          demand(study).setByWeek(Numbers.EMPTY.with(19, 2100));
          study.setCalendarDays(Numbers.EMPTY.with(1, 7));
          Samples.about(study, plant, DrawnValues.class).setValues(Numbers.of(10, 25));
          Samples.about(study, plant, BlockFactor.class).setByStage(Numbers.of(0.6));
          Samples.about(study, plant, ProductionPlane.class).setIntercept(-4);
          Samples.about(study, plant, ConstraintTerm.class).setCoefficient(2);
        });
    expect(
        "SE: demand, week 20 none -> 2100 MW",
        "Plane Furnas 1: intercept 0 -> -4 MW",
        "Term Corridor: Furnas generation: coefficient 1 -> 2",
        "Furnas: factor on maximum turbined flow in block peak, stage 1 0.5 -> 0.6",
        "Study: days by stage, stage 2 none -> 7 days",
        "Furnas: drawn withdrawal, January, outcome 2 20 -> 25 m3/s");
  }

  @Test
  void pricesOfLimitsAndRiskByStageHaveWords() {
    edit(folder, Samples::widen);
    project.snapshot("");
    edit(
        folder,
        study -> {
          hydro(study, "Furnas").setWithdrawalCost(900.0);
          study.getSystem().getConstraints().getFirst().setSettledIn(11);
          study.setCalendarCvarWeight(Numbers.EMPTY.with(2, 0.4));
        });
    expect(
        "Furnas: withdrawal cost none -> 900 $/hm3",
        "Corridor: settled in month none -> 11",
        "Study: CVaR weight by stage, stage 3 none -> 0.4");
  }

  @Test
  void fieldsHaveTheirLabelsAndUnits() {
    edit(
        folder,
        study -> {
          hydro(study, "Furnas").setMaxStorage(21570);
          hydro(study, "Furnas").setMaxTurbined(Double.POSITIVE_INFINITY);
          hydro(study, "Peixoto").setDownstream(null);
          demand(study).setByMonth(demand(study).getByMonth().with(4, 2100));
          ((LinearCost) study.getSystem().getThermalPlants().getFirst().getCost()).setLinear(130);
          study.getSystem().getLinks().getFirst().setCapacityMw(0);
          study.setCvarWeight(0.5);
          study.getPlants().getFirst().setInitialStorage(9000);
          periods(study).get(2).getPlants().getFirst().setValues(Numbers.of(403, 700));
        });
    expect(
        "SE: demand, May 2000 -> 2100 MW",
        "Furnas: maximum storage 22950 -> 21570 hm3",
        "Furnas: maximum turbined flow 1692 m3/s -> no limit",
        "Peixoto: downstream Estreito -> none",
        "Gas: cost 120 -> 130 $/MWh",
        "Link S to SE: capacity 500 -> 0 MW",
        "Study: CVaR weight 0 -> 0.5",
        "Furnas: initial storage 20000 -> 9000 hm3",
        "Furnas: inflow, March, outcome 2 803 -> 700 m3/s");
  }

  @Test
  void aPlantIsAddedRenamedOrRemovedInALineAFile() {
    edit(folder, study -> Samples.addHydro(study, "Funil"));
    expect(
        "Funil: hydro plant added (area SE, maximum storage 888 hm3)",
        "Funil: its data in this study added");
    edit(folder, study -> hydro(study, "Peixoto").setName("Mascarenhas"));
    expect("Peixoto: hydro plant renamed to Mascarenhas");
    edit(folder, study -> Samples.removeHydro(study, "Funil"));
    expect("Funil: hydro plant removed", "Funil: its data in this study removed");
  }

  @Test
  void aLongSeriesIsOneLineWithDetails() {
    edit(folder, study -> demand(study).setByMonth(Numbers.repeat(2200, 12)));
    List<Change> details = project.changesSince("latest").getFirst().details();
    assertEquals("SE: demand, December 2000 -> 2200 MW", details.get(11).text());
    expect("SE: demand, mean of 12 values (January to December) 2000 -> 2200 MW");
  }

  @Test
  void tablesAreComparedAsAModelToo() {
    Path tables = folder.resolve("tables");
    replace(tables.resolve("hydro.csv"), "22950", "21570");
    write(tables.resolve("readme.txt"), "Source\n");
    expect("Furnas: maximum storage 22950 -> 21570 hm3", "readme.txt: file added");
    replace(tables.resolve("hydro.csv"), "Peixoto", "Mascarenhas");
    replace(tables.resolve("inflows.csv"), "Peixoto", "Mascarenhas");
    expect("Peixoto: hydro plant renamed to Mascarenhas");
    replace(tables.resolve("thermal.csv"), "Gas;SE;900;120", "Oil;SE;50;600");
    expect(
        "Oil: thermal plant added (area SE, maximum output 50 MW, linear cost, cost 600 $/MWh)",
        "Gas: thermal plant removed");
    replace(tables.resolve("thermal.csv"), ";", ",");
    expect("tables/: saved differently, with the same data");
  }

  @Test
  void aWorkbookIsComparedAsAModelToo() {
    Path book = folder.resolve("plan.xlsx");
    Study study = Samples.load(folder);
    StudyFiles.write(study, book, book);
    expect("plan.xlsx: workbook added");
    hydro(study, "Furnas").setMinStorage(6000);
    StudyFiles.write(study, book, book);
    expect("Furnas: minimum storage 5733 -> 6000 hm3");
  }

  @Test
  void filesAreMovedEditedAndBroken() throws IOException {
    edit(folder, study -> study.setStages(6));
    Files.move(folder.resolve(STUDY), folder.resolve("short.study"));
    write(folder.resolve("notes.md"), "a\nb\n");
    expect(
        "notes.md: file added",
        "plan.study: study renamed to short.study",
        "Study: stages 12 -> 6");
    write(folder.resolve("notes.md"), "a\nc\nd\n");
    expect("notes.md: file changed (lines: 2 added, 1 removed)");
    replace(folder.resolve(SYSTEM), "formatVersion=\"1\"", "formatVersion=\"99\"");
    String told = project.changesSince("latest").getFirst().text();
    assertTrue(told.contains("cannot be read") && told.contains("newer Forebay"), told);
  }

  /** So that a field added to the metamodel later cannot go unreported, or show as XML. */
  @Test
  void everyFieldOfEveryClassHasWords() {

    Set<EStructuralFeature> seen = new HashSet<>();
    for (int seed = 0; seed < 40; seed++) {
      var study = (Study) filled(StudiesPackage.Literals.STUDY, new Random(seed));
      Study copy = EcoreUtil.copy(study);
      List<EObject> elements = new ArrayList<>(List.of(copy));
      copy.eAllContents().forEachRemaining(elements::add);
      for (EObject element : elements) {
        for (EAttribute field : element.eClass().getEAllAttributes()) {
          if (!field.isID() && seen.add(field)) {
            Object old = element.eGet(field);
            element.eSet(field, another(field, old));
            List<Change> changes = ModelDiff.between("", Part.of(study), Part.of(copy));
            assertFalse(changes.isEmpty(), field.toString());
            texts(changes).forEach(text -> assertFalse(text.matches(".*(Impl|null|<|@).*"), text));
            element.eSet(field, old);
          }
        }
      }
    }
    long fields =
        classes().flatMap(type -> type.getEAttributes().stream()).filter(a -> !a.isID()).count();
    assertEquals(fields, seen.size());
  }

  private static Stream<EClass> classes() {
    return Stream.of(
            CorePackage.eINSTANCE,
            CostsPackage.eINSTANCE,
            PlantsPackage.eINSTANCE,
            HydrologyPackage.eINSTANCE,
            StudiesPackage.eINSTANCE)
        .flatMap(each -> each.getEClassifiers().stream())
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast);
  }

  private static EObject filled(EClass declared, Random random) {
    List<EClass> kinds =
        classes().filter(c -> !c.isAbstract() && declared.isSuperTypeOf(c)).toList();
    EObject element =
        EcoreUtil.create(
            declared.isAbstract() ? kinds.get(random.nextInt(kinds.size())) : declared);
    for (EReference part : element.eClass().getEAllContainments()) {
      EObject child = filled(part.getEReferenceType(), random);
      element.eSet(part, part.isMany() ? List.of(child) : child);
    }
    for (EAttribute field : element.eClass().getEAllAttributes()) {
      element.eSet(field, another(field, element.eGet(field)));
    }
    return element;
  }

  private static Object another(EAttribute field, Object old) {
    return switch (old) {
      case Double number -> number.isInfinite() ? 1.0 : number + 1;
      case Integer number -> number + 1;
      case Long number -> number + 1;
      case Boolean flag -> !flag;
      case Numbers list -> list.with(list.size(), 7);
      case LocalDate day -> day.plusDays(1);
      case YearMonth month -> month.plusMonths(1);
      case String text -> text + "x";
      case org.eclipse.emf.common.util.Enumerator literal ->
          ((EEnum) field.getEType()).getEEnumLiteral(literal.getValue() == 0 ? 1 : 0).getInstance();
      case null, default ->
          EcoreUtil.createFromString(
              field.getEAttributeType(),
              Temporal.class.isAssignableFrom(field.getEType().getInstanceClass())
                  ? "2025-01"
                  : "1");
    };
  }
}
