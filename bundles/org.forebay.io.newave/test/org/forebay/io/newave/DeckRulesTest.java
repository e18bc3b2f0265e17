package org.forebay.io.newave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.fitting.FitOptions;
import org.forebay.fitting.Note;
import org.forebay.io.flows.NegativeRule;
import org.forebay.io.newave.deck.Deck;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.When;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.UserConstraint;
import org.forebay.model.studies.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What the optional files and switches put in a study. Stage 1 is July 2020, and 19 the first after
 * the study.
 */
class DeckRulesTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @TempDir Path folder;
  private String report = "";

  private Study study(
      SampleDeck deck, int detailed, NewaveOptions.Planes planes, FitOptions.Model model)
      throws IOException {
    NewaveImport made =
        NewaveImport.of(
            Deck.read(deck.write(folder)),
            new NewaveOptions(
                List.of(),
                false,
                0,
                true,
                NegativeRule.KEEP,
                FitOptions.of(model),
                detailed,
                true,
                planes));
    report = Note.report(made.notes());
    return made.study();
  }

  private Study study(SampleDeck deck) throws IOException {
    return study(deck, NewaveOptions.AS_THE_DECK, NewaveOptions.Planes.OFF, FitOptions.Model.MEANS);
  }

  private static When when(int stage) {
    return When.of(stage, (stage + 5) % 12 + 1);
  }

  private static List<Double> at(Scheduled element, String field, Integer... stages) {
    return Stream.of(stages).map(stage -> Schedules.at(element, field, when(stage))).toList();
  }

  /** In both blocks, to two decimals. */
  private static List<Double> inBlocks(Study study, Scheduled element, String field, int stage) {
    return study.getSystem().getLoadBlocks().stream()
        .map(
            block ->
                Math.rint(
                        100
                            * Schedules.at(element, field, when(stage))
                            * block.getFactors().stream()
                                .filter(
                                    factor ->
                                        factor.getElement() == element
                                            && factor.getField().equals(field))
                                .mapToDouble(factor -> Periods.at(factor, when(stage), 1))
                                .findFirst()
                                .orElse(1))
                    / 100)
        .toList();
  }

  private static UserConstraint constraint(Study study, String name) {
    return study.getSystem().getConstraints().stream()
        .filter(each -> each.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<ConstraintTerm> terms(Study study, String name) {
    return study.getSystem().getTerms().stream()
        .filter(term -> term.getConstraint() == constraint(study, name))
        .toList();
  }

  private static HydroPlant plant(Study study, int index) {
    return study.getSystem().getHydroPlants().get(index);
  }

  private void assertReports(String... items) {
    Stream.of(items)
        .forEach(item -> assertTrue(report.contains(item), item + " is not in\n" + report));
  }

  @Test
  void theMonthsPlantByPlantFollowTheLatestDateUnlessAsked() throws IOException {
    Study study = study(new SampleDeck().withRules());
    assertEquals(6, study.getDetailedStages());
    assertEquals(
        List.of("SERRA", "SERRA", "VALE", "VALE"),
        study.getSystem().getHydroPlants().stream().map(HydroPlant::getGroup).toList());
    assertReports("the latest, 2021-01");
    assertEquals(
        0,
        study(new SampleDeck().withRules(), 0, NewaveOptions.Planes.AUTO, FitOptions.Model.MEANS)
            .getDetailedStages());
    assertNull(study(new SampleDeck()).getDetailedStages());
    assertReports("the deck gives no date");
  }

  @Test
  void onlyWhatCanBindIsAConstraint() throws IOException {
    Study study = study(new SampleDeck().withRules());
    assertEquals(
        List.of(
            "Exchange group 1",
            "Electrical limit 1",
            "Security curve SERRA",
            "Security curve VALE"),
        study.getSystem().getConstraints().stream().map(UserConstraint::getName).toList());
    assertReports("never bind: Exchange group 2, Electrical limit 3", "losses at hydro plants");
    UserConstraint group = constraint(study, "Exchange group 1");
    assertEquals(1, terms(study, "Exchange group 1").size());
    assertEquals(List.of(120.0, 80.0), inBlocks(study, group, "max", 2));
    assertEquals(List.of(NONE, NONE, 60.0, 60.0), at(group, "max", 1, 17, 18, 25));
    assertEquals(List.of(300.5, NONE), at(constraint(study, "Electrical limit 1"), "max", 2, 3));
  }

  @Test
  void generationLimitsHoldByBlockAndTheMinimumYields() throws IOException {
    Study study = study(new SampleDeck().withRules());
    HydroPlant baixa = plant(study, 2);
    assertEquals(List.of(540.0, 100.0), inBlocks(study, baixa, "max_generation", 3));
    assertEquals(List.of(150.0, 99.99), inBlocks(study, baixa, "min_generation", 3));
    assertEquals(List.of(50.0, 150.0), inBlocks(study, baixa, "min_generation", 23));
    assertEquals(List.of(0.0, 150.0, 70.0), at(baixa, "min_generation", 1, 2, 24));
    assertEquals(5000, baixa.getGenerationShortfallCost());
  }

  @Test
  void theCurveCountsAReservoirInEachReeThatItsWaterReaches() throws IOException {
    Study study = study(new SampleDeck().withRules());
    List<ConstraintTerm> terms = terms(study, "Security curve VALE");
    assertEquals(
        List.of("ALTA 1", "BAIXA", "NOVA"),
        terms.stream().map(term -> Elements.name(term.getElement())).toList());
    assertEquals(0.70 / 2.63, terms.get(0).getCoefficient(), 1e-6);
    assertEquals(0, terms.get(2).getCoefficient());
    UserConstraint serra = constraint(study, "Security curve SERRA");
    assertEquals(
        (0.72 + 0.75) / 2.63 * (1000 + 0.25 * 2000), at(serra, "min", 20).getFirst(), 0.01);
    assertEquals(1000 * 730.5, serra.getPenalty());
    Study held =
        study(new SampleDeck().withRules().edit("curva.dat", "   1  11   1", "   0  11   0"));
    assertEquals(
        (0.72 + 0.75) / 2.63 * (1000 + 0.10 * 2000),
        at(constraint(held, "Security curve SERRA"), "min", 20).getFirst(),
        0.01);
    assertNull(constraint(held, "Security curve SERRA").getSettledIn());
  }

  @Test
  void commitmentsAreMeansWithinTheLimitsAndCvarFollowsItsTables() throws IOException {
    Study study = study(new SampleDeck().withRules());
    assertEquals(
        Numbers.of(70, 50), study.getSystem().getThermalPlants().getFirst().getCommitted());
    assertEquals(
        List.of(0.25, 0.5, 0.4),
        Stream.of(5, 6, 18).map(t -> study.getCalendarCvarTail().get(t)).toList());
    assertEquals(
        List.of(0.1, 0.35, 0.3),
        Stream.of(5, 6, 18).map(t -> study.getCalendarCvarWeight().get(t)).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "SAZ. VMAXT PER. EST., 2500, 1000, 0.7",
    "SAZ. VMINT PER. EST., 3000, 1400, 0.7",
    "SAZ. CFUGA e CMONT, 3000, 1000, 0.6",
    "SAZ. VMINP PER. EST., 3000, 1000, 0.7"
  })
  void eachSeasonalitySwitchRepeatsItsOwnRecords(
      String label, double most, double least, double productivity) throws IOException {
    Study study =
        study(
            new SampleDeck()
                .set(label, 1)
                .edit("modif.dat", " VAZMIN     30", " VMINT 1 2021 20 '%'\n VMINT 2 2021 0 '%'")
                .edit("modif.dat", " NUMMAQ     4  1", " CFUGA 6 2021 40"));
    assertEquals(List.of(most), at(plant(study, 0), "max_storage", 19));
    assertEquals(List.of(least), at(plant(study, 0), "min_storage", 19));
    assertEquals(List.of(productivity), at(plant(study, 2), "productivity", 19));
  }

  @Test
  void postStudyYearsHoldDecembersThermalMinimum() throws IOException {
    Study study =
        study(
            new SampleDeck()
                .edit(
                    "expt.dat",
                    "   2 FCMAX    50.00  5 2021  5 2021",
                    "   1 GTMIN    77.00 12 2021 12 2021"));
    assertEquals(
        List.of(40.0, 77.0, 77.0),
        at(study.getSystem().getThermalPlants().getFirst(), "min", 17, 18, 23));
  }

  @Test
  void evaporationFollowsTheLakesArea() throws IOException {
    // The area is the level less 100, and so a hundredth of the volume. July takes 200 mm.
    HydroPlant alta =
        plant(
            study(new SampleDeck().edit("modif.dat", " VAZMIN     30", " COTAREA -100 1 0 0 0")),
            0);
    assertEquals(0.01 * 0.2e6 / (31 * 86_400), alta.getEvaporationPerStorage(), 1e-9);
    assertEquals(0, alta.getEvaporation(), 1e-6);
    assertEquals(List.of(0.0), at(alta, "evaporation_per_storage", 2));
  }

  @Test
  void planesFollowTheHeadWhereItVaries() throws IOException {
    assertEquals(
        List.of(),
        study(new SampleDeck(), 6, NewaveOptions.Planes.AUTO, FitOptions.Model.MEANS)
            .getSystem()
            .getPlanes());
    Study study =
        study(
            new SampleDeck().set("FUNCAO DE PROD. UHE", 0),
            6,
            NewaveOptions.Planes.AUTO,
            FitOptions.Model.MEANS);
    assertEquals(
        List.of("ALTA 1", "BAIXA"),
        study.getSystem().getPlanes().stream()
            .map(plane -> plane.getPlant().getName())
            .distinct()
            .toList());
    for (double storage : new double[] {1000, 2000, 3000}) {
      double power =
          study.getSystem().getPlanes().stream()
              .filter(plane -> plane.getPlant() == plant(study, 0))
              .mapToDouble(
                  plane ->
                      plane.getIntercept()
                          + plane.getPerStorage() * storage
                          + plane.getPerTurbined() * 180)
              .min()
              .orElseThrow();
      double exact = 180 * 0.01 * 0.9 * (100 + 0.01 * storage - 40);
      assertEquals(exact, power, 0.04 * exact);
    }
    assertEquals(0.72, plant(study, 0).getProductivity());
    assertEquals(270, plant(study, 0).getMaxGeneration());
    assertReports("planes of ALTA", "mean error");
    SampleDeck linear = new SampleDeck().set("FUNCAO DE PROD. UHE", 1);
    assertEquals(
        List.of(),
        study(linear, 6, NewaveOptions.Planes.AUTO, FitOptions.Model.MEANS)
            .getSystem()
            .getPlanes());
    // BAIXA's tailrace changes in the seventh month.
    assertFalse(
        study(linear, 7, NewaveOptions.Planes.ON, FitOptions.Model.MEANS)
            .getSystem()
            .getPlanes()
            .isEmpty());
    assertReports("keep a productivity for each: BAIXA");
  }

  @Test
  void theInflowModelHasTheDecksOrderAndAnnualTerm() throws IOException {
    study(new SampleDeck().set(20, 3), 6, NewaveOptions.Planes.OFF, FitOptions.Model.PAR);
    assertReports("at most 3");
    assertFalse(report.contains("annual term"), report);
    study(
        new SampleDeck().set("AFLUENCIA ANUAL PARP", 3),
        6,
        NewaveOptions.Planes.OFF,
        FitOptions.Model.PAR);
    assertReports(FitOptions.Model.PAR_A.label());
  }

  @Test
  void whatIsSwitchedOnButNotTakenIsReported() throws IOException {
    study(
        new SampleDeck()
            .set(60, 1)
            .set(57, 1)
            .set("REST.HID. VAZAO(RHQ)", 1)
            .set("CANAL DE DESVIO", 0));
    assertReports(
        "not taken: the risk-aversion surface (SAR), flow constraints (RHQ)\n",
        "ghmin.dat: minimum hydro generation: switched on in dger.dat, but the file is missing");
  }

  @Test
  void theDecksThatOnceFailedAreRight() {
    Path decks =
        Path.of(System.getProperty("forebay.root", "../..")).resolve("../shared/faults/decks");
    assumeTrue(Files.isDirectory(decks), "skipped: the decks are not in ../shared/faults");
    var options =
        new NewaveOptions(
            List.of(), false, 0, true, NegativeRule.KEEP, FitOptions.of(FitOptions.Model.MEANS));
    assertEquals(
        800,
        NewaveImport.of(Deck.read(decks.resolve("storage-by-ree")), options)
            .study()
            .getPlants()
            .getFirst()
            .getInitialStorage());
    Study study = NewaveImport.of(Deck.read(decks.resolve("minimum-exchange")), options).study();
    assertEquals(40, constraint(study, "Minimum exchange EAST to WEST").getLeast());
  }
}
