package org.forebay.ui.editor.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.engine.input.Problems;
import org.forebay.model.Numbers;
import org.forebay.model.Schedules;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Profile;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Schedule;
import org.forebay.model.studies.StageLength;
import org.forebay.ui.editor.Fixture;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.OverriddenEdit;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.documents.Replacements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the editor shows as used must be what the engine hands to the solvers. */
class AsUsedTest {
  EditContext context;
  HydroPlant upper;

  @BeforeEach
  void open(@TempDir Path folder) {
    var files = new Fixture(folder);
    context = files.documents.open(files.wet);
    upper = Fixture.upper(context);
  }

  @Test
  void anOverriddenCellSaysSoAndItsEditCanBeMadeToCount() {
    context.edit(
        "Schedule",
        () -> Schedules.ensure(upper, "max_storage").setByStage(Numbers.of(100, 80, 100)));
    Selection cell = Fixture.at(Fixture.hydro(context), 0, "Maximum storage");
    Replacements.Replacement found =
        cell.current().orElseThrow().replacement(context, 0).orElseThrow();
    assertEquals("80 – 100", found.shown());
    assertEquals(
        new Place(upper.getSchedules().getFirst(), CorePackage.Literals.PROFILE__BY_STAGE),
        found.source().orElseThrow());
    for (var choice :
        Map.of(
                "Scale the Schedule",
                List.of(90.0, 72.0, 90.0),
                "Use in Every Stage",
                List.of(90.0, 90.0, 90.0))
            .entrySet()) {
      Fixture.paste(context, cell, "90");
      var edit = new OverriddenEdit(context);
      assertTrue(
          edit.text()
              .orElseThrow()
              .contains("A schedule overrides its own value, 90, in every stage"));
      edit.choices().get(choice.getKey()).run();
      assertEquals(choice.getValue(), solvedMaxima());
      assertEquals(Optional.empty(), new OverriddenEdit(context).text());
      context.undo();
      context.undo();
    }
    context.edit("Change", () -> Fills.calculate(cell, "*1.5"));
    assertEquals(List.of(150.0, 120.0, 150.0), solvedMaxima());
    assertEquals(Optional.empty(), new OverriddenEdit(context).text());
  }

  @Test
  void aMonthThatStagesOverrideAndAProductivityBesideAHeadAreMarked() {
    Profile demand = context.system().getAreas().getFirst().getDemand();
    context.edit(
        "Set",
        () -> {
          demand.setByStage(Numbers.parse("- 7"));
          upper.setHead(PlantsFactory.eINSTANCE.createHeadProduction());
        });
    var months = new Place(demand, CorePackage.Literals.PROFILE__BY_MONTH);
    assertEquals(Optional.empty(), context.replacements().at(months, 0));
    assertTrue(context.replacements().at(months, 1).orElseThrow().whole());
    assertEquals(
        "not used",
        context
            .replacements()
            .at(new Place(upper, PlantsPackage.Literals.HYDRO_PLANT__PRODUCTIVITY))
            .orElseThrow()
            .shown());
  }

  @Test
  void everyStageShowsTheValueThatIsSolved() {
    var random = new Random(3);
    for (int trial = 0; trial < 10; trial++) {
      context.edit(
          "Set",
          () -> {
            context
                .study()
                .setStageLength(random.nextBoolean() ? StageLength.WEEK : StageLength.MONTH);
            context.study().setStages(14);
            upper.setEntry(YearMonth.of(2030, 1 + random.nextInt(3)));
            Schedule schedule = Schedules.ensure(upper, "max_storage");
            for (EAttribute list : CorePackage.Literals.PROFILE.getEAttributes()) {
              schedule.eSet(
                  list,
                  Numbers.of(
                      random
                          .ints(12, 0, 300)
                          .mapToDouble(n -> n < 200 ? Double.NaN : n)
                          .toArray()));
            }
          });
      Sheet sheet = UsedSheet.of(context, Optional.of(upper));
      assertEquals("Maximum storage", sheet.columns().get(1).label());
      assertEquals(
          solvedMaxima(),
          IntStream.range(0, sheet.rows())
              .mapToObj(row -> Double.valueOf(sheet.cell(row, 1).text().split(SheetCell.ASIDE)[0]))
              .toList());
    }
  }

  @Test
  void eachValueNamesItsSource() {
    context.edit(
        "Set",
        () -> {
          context.study().setStages(4);
          Schedule schedule = Schedules.ensure(upper, "max_storage");
          schedule.setByMonth(Numbers.parse("- 70 70"));
          schedule.setByStage(Numbers.parse("- - 65"));
          upper.setEntry(YearMonth.of(2030, 2));
        });
    Sheet sheet = UsedSheet.of(context, Optional.of(upper));
    assertEquals(
        List.of(
            "60 · before entry",
            "70 · schedule by month",
            "65 · schedule by stage",
            "100 · own value"),
        IntStream.range(0, 4).mapToObj(row -> sheet.cell(row, 1).text()).toList());
  }

  private List<Double> solvedMaxima() {
    return Problems.own(context.study()).stages().stream()
        .map(stage -> stage.hydro().getFirst().maxStorage())
        .toList();
  }
}
