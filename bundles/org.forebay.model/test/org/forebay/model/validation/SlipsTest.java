package org.forebay.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Frozen;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.plants.Battery;
import org.forebay.model.plants.DeficitTier;
import org.forebay.model.plants.DemandFactor;
import org.forebay.model.plants.HeadProduction;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StageLength;
import org.forebay.model.studies.Study;
import org.junit.jupiter.api.Test;

/** Inputs that can be solved but are not what was meant. Each fix must remove its warning. */
class SlipsTest {
  private final Study study = Frozen.study("par");
  private final PowerSystem system = study.getSystem();
  private final HydroPlant lower = system.getHydroPlants().get(1);

  @Test
  void aProductivityThatNoHeadGives() {
    lower.setProductivity(16.5);
    assertEquals(List.of(), Validation.validate(study));
    lower.setProductivity(78);
    assertEquals(1, Validation.validate(system).size());
    fix("would need a head of 8800 m");
    assertEquals(0.78, lower.getProductivity());
    lower.setProductivity(78);
    lower.setMaxGeneration(130);
    lower.setMaxTurbined(200);
    fix("Use 0.65");
    assertEquals(0.65, lower.getProductivity());
  }

  @Test
  void anEfficiencyAsSpecificProductivity() {
    HeadProduction head = system.getHydroPlants().getFirst().getHead();
    head.setSpecificProductivity(0.9);
    fix("that falling water holds");
    assertEquals(0.9 * 0.00981, head.getSpecificProductivity(), 1e-12);
  }

  @Test
  void noDeficitTierMattersOnlyWhereDemandCanGoUnserved() {
    system.getDeficitTiers().clear();
    assertEquals(List.of(), Validation.validate(study), "A plant without limit covers both areas");
    system.getLinks().clear();
    system.getLoadBlocks().forEach(block -> block.getCapacityFactors().clear());
    fix("in stage 1 (January) the demand reaches 50 MW, and only 40 MW");
    DeficitTier tier = system.getDeficitTiers().getFirst();
    assertEquals("São Paulo", tier.getArea().getName());
    assertEquals(1500, tier.getCost(), "Ten times the steepest slope of Oil's curve");
    tier.setCost(0);
    fix("unserved is free");
    tier.setDepth(0.25);
    fix("deficit tiers for only 25%");
  }

  @Test
  void blockFactorsThatDoNotAverageOne() {
    DemandFactor peak = system.getLoadBlocks().getFirst().getDemandFactors().getFirst();
    peak.setByMonth(Numbers.repeat(2.5, 12));
    system.getLoadBlocks().getLast().getDemandFactors().clear();
    fix("average 1.375 in stage 1 (January), so the mean demand is 137.5 MW, not 100");
    assertEquals(2.5 / 1.375, peak.getByMonth().get(6), 1e-5);
    assertTrue(peak.getByStage().isEmpty() && peak.getByWeek().isEmpty());
  }

  @Test
  void scaledFactorsAverageOneInEveryStageAndKeepTheirRatio() {
    var random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      Study weekly = Frozen.study("outcomes");
      weekly.setStageLength(StageLength.WEEK);
      weekly.setStages(160);
      List<DemandFactor> factors =
          weekly.getSystem().getLoadBlocks().stream()
              .map(block -> block.getDemandFactors().getFirst())
              .toList();
      for (DemandFactor factor : factors) {
        factor.setByMonth(gappy(random, 12));
        factor.setByWeek(gappy(random, 52));
        factor.setByStage(gappy(random, 30));
      }
      List<DemandFactor> before = List.copyOf(EcoreUtil.copyAll(factors));
      Validation.validate(weekly).stream()
          .filter(finding -> finding.cause().contains("average"))
          .findFirst()
          .orElseThrow()
          .fixes()
          .getFirst()
          .change()
          .run();
      for (When when : Horizon.of(weekly).stages()) {
        double peak = Periods.at(factors.getFirst(), when, 1);
        double rest = Periods.at(factors.getLast(), when, 1);
        assertEquals(1, 0.25 * peak + 0.75 * rest, 2e-4, when.toString());
        assertEquals(
            Periods.at(before.getFirst(), when, 1) / Periods.at(before.getLast(), when, 1),
            peak / rest,
            1e-4,
            when.toString());
      }
    }
  }

  private static Numbers gappy(Random random, int count) {
    return Numbers.of(random.doubles(count).map(u -> u < 0.5 ? Double.NaN : 2 * u).toArray());
  }

  @Test
  void aListOfHoursThatWasReadAsOneNumber() {
    Study plain = Frozen.study("known");
    plain.setStageHours(168_168_216.0);
    warning(plain, "give 168 168 216 in the calendar").fixes().getFirst().change().run();
    Horizon horizon = Horizon.of(plain);
    assertEquals(
        List.of(168.0, 168.0, 216.0),
        List.of(horizon.hours(1), horizon.hours(2), horizon.hours(3)));
    assertEquals(LocalDate.of(2024, 1, 15), horizon.start(3));
  }

  @Test
  void hoursOfAWeekInStagesOfAMonth() {
    for (double meant : List.of(1.0, 730.0)) {
      study.setStageHours(meant);
      assertEquals(List.of(), Validation.validate(study));
    }
    study.setStageHours(168.0);
    fix("stage 1 has 31 days, or 744 h");
  }

  @Test
  void aRateInPercentOrAsAFactor() {
    study.setDiscountFactor(0.08);
    fix("give it as discount_rate");
    study.setDiscountRate(8.0);
    fix("8 is 800% a year");
    assertEquals(0.08, study.getDiscountRate());
  }

  @Test
  void pastInflowsOfAnotherStart() {
    ParPlant upper = ((ParInflows) study.getInflows()).getPlants().getFirst();
    FlowHistory history = HydrologyFactory.eINSTANCE.createFlowHistory();
    history.setFirstYear(2023);
    history
        .getPlants()
        .add(Studies.row(upper.getPlant(), Numbers.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 58, 55)));
    history.getPlants().add(Studies.row(lower, Numbers.of(1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 3, 7)));
    study.setHistory(history);
    assertEquals(List.of(), Validation.validate(study));
    study.setStart(LocalDate.of(2024, 6, 1));
    warning(study, "the history's flows up to 2023-12, but the study starts in 2024-06");
    study.setStart(LocalDate.of(2023, 12, 1));
    fix("55 is given for 2023-11, but the history has 58");
    assertEquals(Numbers.of(58, 10), upper.getPastInflows());
  }

  @Test
  void pastInflowsOfAnotherSeasonAreNoDryYear() {
    ParPlant upper = ((ParInflows) study.getInflows()).getPlants().getFirst();
    Numbers means = Numbers.of(170, 160, 140, 100, 70, 60, 50, 40, 42, 55, 80, 130);
    upper.setMean(means);
    upper.setDeviation(Numbers.of(means.stream().map(mean -> 0.3 * mean).toArray()));
    upper.setPastInflows(
        Numbers.of(IntStream.range(0, 12).mapToDouble(age -> 0.4 * means.get(11 - age)).toArray()));
    assertEquals(List.of(), Validation.validate(study));
    upper.setPastInflows(
        Numbers.of(
            IntStream.range(0, 12).mapToDouble(age -> means.get((17 - age) % 12)).toArray()));
    fix("as if they ended in June");
  }

  @Test
  void aBatteryWithoutPower() {
    Battery battery = PlantsFactory.eINSTANCE.createBattery();
    battery.setName("Pack");
    battery.setArea(lower.getArea());
    battery.setEnergyMwh(10);
    system.getBatteries().add(battery);
    warning(study, "is 0, so the battery has no effect");
  }

  private static Finding warning(Study study, String expected) {
    List<Finding> findings = Validation.validate(study);
    assertEquals(findings, Validation.validate(study));
    return findings.stream()
        .filter(finding -> !finding.isError() && finding.cause().contains(expected))
        .findFirst()
        .orElseGet(() -> fail(findings.toString()));
  }

  private void fix(String expected) {
    warning(study, expected).fixes().getFirst().change().run();
    assertEquals(List.of(), Validation.validate(study));
  }
}
