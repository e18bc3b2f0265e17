package org.forebay.ui.editor.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.files.BadInputException;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.Studies;
import org.forebay.model.core.CorePackage;
import org.forebay.model.plants.Battery;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.ui.editor.Fixture;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.study.HistorySheets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks as spreadsheets hold them, and changes to a whole selection. */
class PasteTest {
  EditContext context;

  @BeforeEach
  void open(@TempDir Path folder) {
    var files = new Fixture(folder);
    context = files.documents.open(files.wet);
  }

  @Test
  void anEmptyTableTakesHeadingsInAnyOrderWithUnits() {
    paste(
        batteries(),
        "Batteries\t\t\t\n\nPower (MW)\tNAME\t\tenergy [MWh]\tefficiency\r\n12,5\tPack\t\t1.200\t90%\r\n");
    Battery pack = context.system().getBatteries().getFirst();
    assertEquals(
        List.of("Pack", 12.5, 1200.0, 0.9),
        List.of(pack.getName(), pack.getPowerMw(), pack.getEnergyMwh(), pack.getEfficiency()));
    context.undo();
    assertEquals(List.of(), context.system().getBatteries());
  }

  @Test
  void namedRowsFindTheirPlantsAndRenameNone() {
    paste(Fixture.hydro(context), "Max storage (hm3)\tPlant\tdownstream\n7\tLOWER\tSea\n8\tSea\t");
    assertEquals(
        List.of("Upper 100.0 Lower", "Lower 7.0 Sea", "Sea 8.0 "),
        context.system().getHydroPlants().stream()
            .map(
                plant ->
                    plant.getName()
                        + " "
                        + plant.getMaxStorage()
                        + " "
                        + Elements.name(plant.getDownstream()))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Name;Maximum storge/Upper;1|did you mean \"Maximum storage\"",
        "Name;Maximum storage (km³)/Upper;1|but Maximum storage is in hm³",
        "Name;max_storage/Upper;1/upper;2|are the same row",
        "Name;max_storage/;1|has no name"
      })
  void aBlockThatCouldBeMisreadIsRefused(String block, String cause) {
    refused(Fixture.hydro(context), block.replace(';', '\t').replace('/', '\n'), cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Month;South|3;30|2;20",
        "Mês;Demand (MW)|março;30|Fev;20",
        "Feb;20|Mar;30",
        "Area;Feb;Mar|South;20;30",
        "Date;South|2030-02;20|03/2030;30",
        "year;month;South|2030;2;20|2030;3;30"
      })
  void monthsGoToTheirRows(String block) {
    paste(
        demand(Matrix.byMonth(), CorePackage.Literals.PROFILE__BY_MONTH),
        block.replace(';', '\t').replace('|', '\n'));
    assertEquals(
        Numbers.repeat(10, 12).with(1, 20).with(2, 30),
        context.system().getAreas().getFirst().getDemand().getByMonth());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2;3",
        "2030-02;2030-03",
        "fev/30;mar/30",
        "01/02/2030;01/03/2030",
        "02/05/2030;03/15/2030",
        "47515;47543",
        "15 Feb 2030;March 2030"
      })
  void datesGoToTheirStages(String titles) {
    paste(
        demand(Matrix.byStage(context.asStudy()), CorePackage.Literals.PROFILE__BY_STAGE),
        "Date\tSouth\n" + titles.replace(";", "\t20\n") + "\t30");
    assertEquals(
        Numbers.parse("- 20 30"), context.system().getAreas().getFirst().getDemand().getByStage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"17/05/2030", "17 May 2030", "May 17, 2030", "20300517", "17 de maio de 2030"})
  void aDayIsSpelledAsInTheFiles(String typed) {
    Cells.of(Slot.of(context.study()), StudiesPackage.Literals.STUDY__START).enter(typed);
    assertEquals(LocalDate.of(2030, 5, 17), context.study().getStart());
  }

  @Test
  void valuesInTheWrongColumnAreNotTakenForStages() {
    refused(
        demand(Matrix.byStage(context.asStudy()), CorePackage.Literals.PROFILE__BY_STAGE),
        "500\t300\n510\t320",
        "there is room for 1");
  }

  @Test
  void naturalFlowsStartAHistoryAsIncrements() {
    List<String> asked = new ArrayList<>();
    context.edit(
        "Paste",
        () ->
            Blocks.paste(
                new Selection(history().allPlants()),
                "Date\tLower\tUpper\nnov/1999\t30,3\t10,1\ndez/1999\t50\t\njan/2000\t18\t20",
                '.',
                plants -> asked.add(Elements.name(plants.getFirst()))));
    assertEquals(List.of("Lower"), asked);
    assertEquals(1999, context.study().getHistory().getFirstYear());
    assertEquals(Numbers.parse("- - - - - - - - - - 20.2 - -2"), flows(1));
    assertEquals(Numbers.parse("- - - - - - - - - - 10.1 - 20"), flows(0));
    context.undo();
    assertNull(context.study().getHistory());
  }

  @Test
  void aTableOfYearsReachesBackAndNeedsTheFlowsAboveIt() {
    paste(history().allPlants(), "Date\tUpper\n2001-01\t4\n2001-02\t5");
    HydroPlant lower = context.system().getHydroPlants().getLast();
    String block = "Year\tJan\tFeb\n2000\t1\t2";
    assertTrue(
        assertThrows(BadInputException.class, () -> natural(history().byYear(lower), block))
            .getMessage()
            .contains("the flow of Upper, upstream, is not known"));
    natural(history().byYear(lower), "Year\tJan\tFeb\n2001\t10\t20");
    paste(history().byYear(lower), block);
    assertEquals(Numbers.parse("1 2 - - - - - - - - - - 6 15"), flows(1));
    assertEquals(4, flows(0).get(12));
    refused(history().allPlants(), "Date\tUpper\n2001-01-14\t4\n2001-01-21\t5", "not by month");
  }

  @Test
  void aFillOrAChangeIsOneUndo() {
    String before = Fixture.content(context);
    Selection storages = Fixture.at(Fixture.hydro(context), 0, "Minimum storage");
    storages.moveTo(1, storages.column() + 1, true);
    context.edit("Set", () -> Fixture.upper(context).setMinStorage(0.1));
    context.edit("Fill", () -> Fills.down(storages));
    context.edit("Change", () -> Fills.calculate(storages, "*1,2"));
    for (HydroPlant plant : context.system().getHydroPlants()) {
      assertEquals(List.of(0.12, 120.0), List.of(plant.getMinStorage(), plant.getMaxStorage()));
    }
    context.edit("Change", () -> Fills.calculate(storages, "-= 20"));
    assertEquals(100, Fixture.upper(context).getMaxStorage());
    for (String bad : List.of("/0", "*", "*x", "+=5%", "*1e308")) {
      assertThrows(
          BadInputException.class,
          () -> context.edit("Change", () -> Fills.calculate(storages, bad)),
          bad);
    }
    IntStream.range(0, 4).forEach(step -> context.undo());
    assertEquals(before, Fixture.content(context));
  }

  private Sheet batteries() {
    return new SystemSheet(context.system(), PlantsPackage.Literals.POWER_SYSTEM__BATTERIES)
        .brief();
  }

  private HistorySheets history() {
    return new HistorySheets(context.study());
  }

  private Numbers flows(int plant) {
    return Studies.find(
            context.study().getHistory().getPlants(), context.system().getHydroPlants().get(plant))
        .getValues();
  }

  private Sheet demand(Matrix periods, EAttribute list) {
    return periods.add(
        new Sheet.Column("South", "MW", ""),
        () -> Slot.of(context.system().getAreas().getFirst().getDemand()),
        list);
  }

  private void paste(Sheet sheet, String text) {
    Fixture.paste(context, new Selection(sheet), text);
  }

  private void natural(Sheet sheet, String text) {
    context.edit("Paste", () -> Blocks.paste(new Selection(sheet), text, '.', plants -> true));
  }

  private void refused(Sheet sheet, String text, String cause) {
    String before = Fixture.content(context);
    String message = assertThrows(BadInputException.class, () -> paste(sheet, text)).getMessage();
    assertTrue(message.contains(cause), message);
    assertEquals(before, Fixture.content(context));
  }
}
