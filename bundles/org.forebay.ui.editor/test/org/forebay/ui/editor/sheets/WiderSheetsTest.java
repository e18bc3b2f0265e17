package org.forebay.ui.editor.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.forebay.files.BadInputException;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.core.CorePackage;
import org.forebay.model.hydrology.ChanceSet;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.ui.editor.Fixture;
import org.forebay.ui.editor.documents.Deletion;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.SystemChoice;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiderSheetsTest {
  Fixture files;
  EditContext context;

  @BeforeEach
  void open(@TempDir Path folder) {
    files = new Fixture(folder);
    context = files.documents.open(files.wet);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2030-02-30|has 28 days",
        "2030-13-01|from 1 to 12",
        "04/05/2030|year first",
        "soon|is not a day"
      })
  void aBadStartIsRefusedWithItsCause(String typed, String cause) {
    SheetCell start = Cells.of(Slot.of(context.study()), StudiesPackage.Literals.STUDY__START);
    String message = assertThrows(BadInputException.class, () -> start.enter(typed)).getMessage();
    assertTrue(message.contains(typed) && message.contains(cause), message);
  }

  @Test
  void stagesShowTheirDates() {
    Cells.of(Slot.of(context.study()), StudiesPackage.Literals.STUDY__START).enter("2030/1/25");
    paste(CalendarSheet.of(context.study()), "6\n1");
    Sheet stages = Matrix.byStage(context.asStudy());
    assertEquals(
        List.of("1 · 25 Jan – 30 Jan 2030", "2 · Thu 31 Jan 2030", "3 · Feb 2030"),
        IntStream.range(0, 3).mapToObj(row -> stages.cell(row, 0).text()).toList());
    assertEquals("52 · 24 Dec – 31 Dec", Matrix.byWeek().cell(51, 0).text());
  }

  @Test
  void headingsPlaceColumnsAndBringBackHiddenOnes() {
    assertFalse(labels(Fixture.hydro(context)).contains("Travel time"));
    paste(Fixture.hydro(context), "travel_hours\tKind\tMaximum storage\n36\tgwh\t7");
    assertEquals(
        List.of(36.0, 7.0),
        List.of(Fixture.upper(context).getTravelHours(), Fixture.upper(context).getMaxStorage()));
    Sheet hydro = Fixture.hydro(context);
    assertTrue(labels(hydro).contains("Travel time"));
    assertEquals("GWh or hm³", hydro.columns().get(hydro.column("max_storage")).unit());
    assertRefused("\"colour\" is not a column", hydro, "name\tkind\tcolour\nA\tgwh\tred");
  }

  @Test
  void aTermTellsNamesakesApart() {
    paste(sheet(Literals.POWER_SYSTEM__STOCKS), "Gas");
    paste(sheet(Literals.POWER_SYSTEM__CONSTRAINTS), "Floor");
    assertRefused(
        "write Gas (thermal plant) or Gas (stock)",
        sheet(Literals.POWER_SYSTEM__TERMS),
        "Floor\tGas\tstorage");
    assertRefused("is not one of", sheet(Literals.POWER_SYSTEM__TERMS), "Floor\tSouth\tstorage");
    paste(sheet(Literals.POWER_SYSTEM__TERMS), "Floor\tGas (stock)\tstorage");
    assertSame(
        context.system().getStocks().getFirst(),
        context.system().getTerms().getFirst().getElement());
    assertTrue(
        chance()
            .offeredColumns()
            .containsAll(
                List.of("Gas (stock).max", "Gas (thermal plant).max", "Gas.cost", "South.demand")));
  }

  @Test
  void uncertainValuesComeAndGoAsColumns() {
    paste(
        chance(),
        "stage\tweek\tstate\tGas.cost\tSouth.demand\nall\t\t\t40\t\nall\t\t\t60\t12\n\t7\t2\t90\t");
    List<ChanceSet> sets = context.study().getChance().getSets();
    assertEquals(
        List.of("every stage", "week 7, state 2"), sets.stream().map(Elements::name).toList());
    assertEquals(
        List.of("40 60", "- 12"),
        sets.getFirst().getDrawn().stream().map(each -> each.getValues().toString()).toList());
    assertEquals(1, sets.getLast().getDrawn().size());
    String before = Fixture.content(context);
    change(this::chance, sheet -> sheet.column("Upper.max_storage"));
    assertEquals("hm³", chance().columns().getLast().unit());
    change(this::chance, sheet -> sheet.removeColumn(sheet.column("Upper.max_storage")));
    assertEquals(before, Fixture.content(context));
  }

  @Test
  void transitionsAreLeftToAMarkovChainOfInflows() {
    paste(new TransitionSheet(context.study()), "\t\t\t1\t0.9\t0.1\n\t\t\t2\t0.3\t0.7");
    assertEquals(
        Numbers.of(0.3, 0.7),
        context.study().getChance().getTransitions().getLast().getProbabilities());
    context.undo();
    context.edit(
        "Set", () -> context.study().setInflows(HydrologyFactory.eINSTANCE.createMarkovInflows()));
    assertRefused("Markov chain", new TransitionSheet(context.study()), "\t\t\t1\t0.9\t0.1");
  }

  @Test
  void aFactorHasItsColumnInEveryBlock() {
    paste(sheet(Literals.POWER_SYSTEM__LOAD_BLOCKS), "Peak\nNight");
    assertFalse(factors(0).offeredColumns().contains("Upper.max_storage"));
    change(() -> factors(0), sheet -> sheet.column("Gas.max"));
    Fixture.paste(context, Fixture.at(factors(1), 2, "Gas.max"), "0.5");
    assertEquals(
        0.5, context.system().getLoadBlocks().getLast().getFactors().getFirst().getByWeek().get(2));
    change(() -> factors(0), sheet -> sheet.removeColumn(sheet.column("Gas.max")));
    assertFalse(labels(factors(1)).contains("Gas.max"));
  }

  @Test
  void deletingAnyElementLeavesNoReferenceToItAndIsOneUndo() {
    fillEveryTable();
    String before = Fixture.content(context);
    for (EObject element : List.copyOf(context.system().eContents())) {
      context.edit("Delete", () -> new Deletion(List.of(element)).apply());
      for (EObject root : List.of(context.study(), context.system())) {
        root.eAllContents()
            .forEachRemaining(
                part ->
                    part.eCrossReferences()
                        .forEach(
                            target ->
                                assertSame(
                                    context.system(),
                                    target.eContainer(),
                                    Elements.describe(part))));
      }
      context.undo();
      assertEquals(before, Fixture.content(context), Elements.describe(element));
    }
    var lower = new Deletion(List.of(context.system().getHydroPlants().get(1)));
    assertTrue(
        lower.consequences().contains("Its spill will go to Sea: Hydro plant Upper"),
        lower.consequences().toString());
    context.edit("Delete", lower::apply);
    assertEquals(List.of(), context.system().getWaterways());
    assertEquals(
        List.of("Floor: Tie flow"),
        context.system().getTerms().stream().map(Elements::name).toList());
  }

  @Test
  void uncertainValuesFollowTheirElementsIntoAPrivateSystem() {
    fillEveryTable();
    SystemChoice.copyIntoStudy(context);
    assertSame(
        context.study().getOwnSystem().getThermalPlants().getFirst(),
        context.study().getChance().getSets().getFirst().getDrawn().getFirst().getElement());
    assertEquals(List.of(), Deletion.strays(context.study()));
  }

  @Test
  void problemsMarkTheirCells() {
    fillEveryTable();
    paste(chance(), "Canal.max\tGas.cost\n-5\t1");
    paste(sheet(Literals.POWER_SYSTEM__TERMS), "Floor\tCanal\tstorage");
    paste(CalendarSheet.of(context.study()), "2.5");
    context.validate(List.of());
    assertEquals(
        List.of(true, true, true, false),
        Stream.of(
                Fixture.at(chance(), 0, "Canal.max"),
                Fixture.at(sheet(Literals.POWER_SYSTEM__TERMS), 0, "Quantity"),
                Fixture.at(CalendarSheet.of(context.study()), 0, "Days"),
                Fixture.at(chance(), 0, "Gas.cost"))
            .map(at -> context.findingAt(at.current().orElseThrow().place()).isPresent())
            .toList());
  }

  @Test
  void aStudyThatWasClosedDuringADeletionCanDropItsUncertainValues() {
    fillEveryTable();
    context.close();
    EditContext system = files.documents.open(files.system);
    system.edit("Delete", () -> new Deletion(system.system().getThermalPlants()).apply());
    system.save();
    context = files.documents.open(files.wet);
    assertEquals(1, Deletion.strays(context.study()).size());
    context.edit("Mend", () -> Deletion.strays(context.study()).forEach(Deletion::remove));
    assertEquals(
        List.of("North.demand", "Canal.cost"),
        labels(chance()).stream().filter(label -> label.contains(".")).toList());
  }

  private void fillEveryTable() {
    paste(sheet(Literals.POWER_SYSTEM__AREAS), "South\nNorth");
    paste(
        Fixture.hydro(context),
        "name\tdownstream\tspill_to\nUpper\tSea\tLower\nLower\tSea\t\nSea\t\t");
    paste(sheet(Literals.POWER_SYSTEM__LINES), "Tie\tSouth\tNorth");
    paste(
        sheet(Literals.POWER_SYSTEM__WATERWAYS),
        "name\tfrom\tto\tarea\nCanal\tUpper\tLower\tNorth");
    paste(sheet(Literals.POWER_SYSTEM__PLANES), "Lower\t3");
    paste(sheet(Literals.POWER_SYSTEM__STOCKS), "Tank");
    paste(sheet(Literals.POWER_SYSTEM__DRAWS), "Gas\tTank\t2");
    paste(sheet(Literals.POWER_SYSTEM__CONSTRAINTS), "Floor");
    paste(sheet(Literals.POWER_SYSTEM__TERMS), "Floor\tCanal\tflow\nFloor\tTie\tflow");
    paste(sheet(Literals.POWER_SYSTEM__LOAD_BLOCKS), "Peak");
    paste(factors(0), "Canal.max\tTie.capacity\n2\t3");
    paste(chance(), "Gas.cost\tNorth.demand\tCanal.cost\n1\t2\t3");
    context.save();
  }

  private Sheet sheet(EReference list) {
    return new SystemSheet(context.system(), list).brief();
  }

  private Sheet factors(int block) {
    return new FactorSheet(
        Matrix.byWeek(),
        CorePackage.Literals.PROFILE__BY_WEEK,
        context.system().getLoadBlocks().get(block));
  }

  private Sheet chance() {
    return new OutcomeSheet(
        Slot.of(context.study()).part(StudiesPackage.Literals.STUDY__CHANCE),
        HydrologyPackage.Literals.CHANCE__SETS,
        context.system());
  }

  private void change(Supplier<Sheet> source, Consumer<Sheet> change) {
    Sheet sheet = source.get();
    context.edit(
        "Change",
        () -> {
          change.accept(sheet);
          sheet.finish();
        });
  }

  private void paste(Sheet sheet, String text) {
    Fixture.paste(context, new Selection(sheet), text);
  }

  private void assertRefused(String cause, Sheet sheet, String text) {
    String message = assertThrows(BadInputException.class, () -> paste(sheet, text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static List<String> labels(Sheet sheet) {
    return sheet.columns().stream().map(Sheet.Column::label).toList();
  }
}
