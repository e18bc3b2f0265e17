package org.forebay.ui.editor.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.forebay.files.BadInputException;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.When;
import org.forebay.model.core.CorePackage;
import org.forebay.model.costs.QuadraticCost;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.validation.Validation;
import org.forebay.ui.editor.Fixture;
import org.forebay.ui.editor.documents.EditContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetsTest {
  EditContext context;

  @BeforeEach
  void open(@TempDir Path folder) {
    var files = new Fixture(folder);
    context = files.documents.open(files.wet);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5733,5|22.950|5733.5|22950",
        "5733.5|22,950|5733.5|22950",
        "1.234,5|2 000|1234.5|2000",
        "0,25|1,234|0.25|1.234",
        "1.234|1e3|1.234|1000",
        "−5|no limit|-5|Infinity"
      })
  void aBlockShowsItsOwnDecimalMark(String first, String second, double min, double max) {
    paste(0, "Minimum storage", first + "\t" + second + "\r\n");
    assertEquals(
        List.of(min, max),
        List.of(Fixture.upper(context).getMinStorage(), Fixture.upper(context).getMaxStorage()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "abc|is not a number",
        "NaN|is not a number",
        "1,234|is ambiguous",
        "1e999|is too large"
      })
  void oneBadCellRefusesTheBlockAndIsNamed(String cell, String cause) {
    String before = Fixture.content(context);
    String message =
        assertThrows(BadInputException.class, () -> paste(0, "Maximum storage", "7\n" + cell))
            .getMessage();
    assertTrue(message.startsWith("row 2, Maximum storage") && message.contains(cause), message);
    assertEquals(before, Fixture.content(context));
  }

  @Test
  void aBlockWithHeadingsAddsPlantsThatNameEachOther() {
    paste(
        1,
        "Name",
        "Name\tArea\tKind\tDownstream\nLower\tSouth\treservoir\t<b>=1+1\n<b>=1+1\tsouth\tenergy\t\n");
    List<HydroPlant> plants = context.system().getHydroPlants();
    assertEquals(
        List.of("Upper", "Lower", "<b>=1+1"), plants.stream().map(HydroPlant::getName).toList());
    assertSame(plants.get(2), plants.get(1).getDownstream());
    assertEquals("hm³ or MW-stages", Fixture.hydro(context).columns().get(4).unit());
    context.undo();
    assertEquals(2, plants.size());
  }

  @Test
  void copiedRowsPasteBackExactlyWithEitherMark() {
    var random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      context.edit(
          "Fill",
          () -> {
            HydroPlant plant = Fixture.upper(context);
            plant.setName(List.of("=SUM(A1)", "Say \"when\"", "-", "A\tB").get(random.nextInt(4)));
            plant.setMinStorage(random.nextInt(9000) / 1000.0);
            plant.setSpillCost(random.nextGaussian() * Math.pow(10, random.nextInt(-9, 18)));
            plant.setHead(PlantsFactory.eINSTANCE.createHeadProduction());
            plant.getHead().setForebay(Numbers.of(735.246, random.nextGaussian() * 1e-9));
          });
      String filled = Fixture.content(context);
      char mark = trial % 2 == 0 ? ',' : '.';
      var all = new Selection(Fixture.hydro(context));
      all.moveTo(9, 99, true);
      String text = Blocks.copy(all, mark);
      assertFalse(text.startsWith("=") || text.startsWith("-"), text);
      context.undo();
      context.edit("Paste", () -> Blocks.paste(new Selection(Fixture.hydro(context)), text, mark));
      assertEquals(filled, Fixture.content(context));
      context.undo();
    }
  }

  @Test
  void aPasteFollowsTheSortedAndFilteredRows() {
    paste(0, "Name", "Promissão\nBarra\nPromised");
    paste(0, "Maximum storage", "900\n5\n80");
    Selection selection = Fixture.at(Fixture.hydro(context), 0, "Maximum storage");
    selection.sortBy(selection.column());
    selection.filter("PROMIS");
    selection.moveTo(0, selection.column(), false);
    Fixture.paste(context, selection, "1\n2");
    assertEquals(
        List.of(2.0, 5.0, 1.0),
        context.system().getHydroPlants().stream().map(HydroPlant::getMaxStorage).toList());
  }

  @Test
  void aQuadraticTermMakesACostQuadraticAndKeepsTheRest() {
    Supplier<Sheet> thermal =
        () ->
            new SystemSheet(context.system(), PlantsPackage.Literals.POWER_SYSTEM__THERMAL_PLANTS);
    Fixture.paste(context, Fixture.at(thermal.get(), 0, "Cost"), "40\t0,5");
    QuadraticCost cost = (QuadraticCost) context.system().getThermalPlants().getFirst().getCost();
    assertEquals(List.of(40.0, 0.5), List.of(cost.getLinear(), cost.getQuadratic()));
  }

  @Test
  void aScheduleComesWithItsFirstValueAndGoesWithItsLast() {
    HydroPlant plant = Fixture.upper(context);
    Sheet sheet =
        Matrix.byMonth()
            .add(
                new Sheet.Column("Floor", "", ""),
                () ->
                    Slot.of(plant)
                        .row(
                            PlantsPackage.Literals.SCHEDULED__SCHEDULES,
                            PlantsPackage.Literals.SCHEDULE__FIELD,
                            "min_storage"),
                CorePackage.Literals.PROFILE__BY_MONTH);
    Fixture.paste(context, Fixture.at(sheet, 2, "Floor"), "30");
    assertEquals(
        List.of(0.0, 30.0),
        List.of(
            Schedules.at(plant, "min_storage", When.of(1, 2)),
            Schedules.at(plant, "min_storage", When.of(1, 3))));
    assertThrows(
        BadInputException.class,
        () -> Fixture.paste(context, Fixture.at(sheet, 11, "Floor"), "1\n2"));
    assertThrows(
        BadInputException.class,
        () -> Fixture.paste(context, Fixture.at(sheet, 0, "Month"), "Maypole\t2"));
    context.edit("Clear", () -> Blocks.clear(Fixture.at(sheet, 2, "Floor")));
    assertEquals(List.of(), plant.getSchedules());
  }

  @Test
  void pastedOutcomesAreGroupedByTheirPeriods() {
    OutcomeInflows inflows = (OutcomeInflows) context.study().getInflows();
    Sheet sheet =
        new OutcomeSheet(
            Slot.of(inflows), HydrologyPackage.Literals.OUTCOME_INFLOWS__PERIODS, context.system());
    Fixture.paste(
        context,
        new Selection(sheet),
        "\t\t1\t0,25\t10\t1\n2\t\t\t\t77\t7\n\t\t1\t0,75\t30\t3\n\t\t\t\t5\t6");
    OutcomeSet january = Periods.at(inflows.getPeriods(), When.of(1, 1));
    assertEquals(Numbers.of(0.25, 0.75), january.getProbabilities());
    assertEquals(Numbers.of(1, 3), january.getPlants().getLast().getValues());
    assertEquals(
        Numbers.of(77),
        Periods.at(inflows.getPeriods(), When.of(2, 2)).getPlants().getFirst().getValues());
    assertEquals(
        Numbers.of(5),
        Periods.at(inflows.getPeriods(), When.of(3, 3)).getPlants().getFirst().getValues());
    assertEquals(List.of(), Validation.validate(context.study()));
  }

  @Test
  void typedValuesAreReadAsAPersonMeansThem() {
    Slot study = Slot.of(context.study());
    Cells.of(study, StudiesPackage.Literals.STUDY__START).enter("mai/2003");
    Cells.of(study, StudiesPackage.Literals.STUDY__DISCOUNT_FACTOR).enter(" 0,990 ");
    assertEquals(LocalDate.of(2003, 5, 1), context.study().getStart());
    assertEquals(0.99, context.study().getDiscountFactor());
    for (String bad : List.of("2,5", "99999999999", "inf")) {
      assertThrows(
          BadInputException.class,
          () -> Cells.of(study, StudiesPackage.Literals.STUDY__STAGES).enter(bad));
    }
    paste(0, "Head loss, relative", "2,5%");
    assertEquals(2.5, Fixture.upper(context).getHead().getLossPercent());
  }

  private void paste(int row, String heading, String text) {
    Fixture.paste(context, Fixture.at(Fixture.hydro(context), row, heading), text);
  }
}
