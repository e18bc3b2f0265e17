package org.forebay.model.validation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.Elements;
import org.forebay.model.Field;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.When;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Element;
import org.forebay.model.core.Named;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.DemandFactor;
import org.forebay.model.plants.HeadProduction;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;

/** Checks a system, over the twelve months or over a study's stages. */
record SystemChecks(Findings findings, List<When> calendar, ValueRanges variations) {

  void check(PowerSystem system) {
    if (system.getAreas().isEmpty()) {
      findings.error(system, Literals.POWER_SYSTEM__AREAS, "the system needs at least one area");
    }
    names(system);
    system.getThermalPlants().forEach(plant -> new CostChecks(findings).check(plant.getCost()));
    Set<String> ids = new HashSet<>();
    for (EObject child : system.eContents()) {
      if (child instanceof Element element
          && element.getId() != null
          && !ids.add(element.getId())) {
        findings.warning(
            element, CorePackage.Literals.ELEMENT__ID, "is used twice; saving gives it a new one");
      }
      if (child instanceof Element element) {
        new LimitChecks(findings, variations).check(element);
      }
    }
    system.getAreas().forEach(this::demand);
    system.getHydroPlants().forEach(this::hydro);
    new WaterChecks(findings, variations).check(system);
    new SupplyChecks(findings, variations).check(system);
    blocks(system);
    new PlantSlips(findings, variations).check(system);
    new BlockAverages(findings, system, calendar).check();
    new DeficitChecks(findings, system, variations).check();
  }

  /** Names differ within each list, whatever their case. */
  private void names(PowerSystem system) {
    Set<List<Object>> taken = new HashSet<>();
    for (EObject element : system.eContents()) {
      if (element instanceof Named) {
        findings.field(element, Field.of(CorePackage.Literals.NAMED__NAME));
        String name = Elements.name(element).strip().toLowerCase(Locale.ROOT);
        if (!taken.add(List.of(element.eContainingFeature(), name))) {
          findings.error(element, CorePackage.Literals.NAMED__NAME, "another has the same name");
        }
      }
    }
  }

  private void demand(Area area) {
    if (area.getDemand() == null) {
      findings.warning(area, Literals.AREA__DEMAND, "is not given, so it is taken as 0");
      return;
    }
    for (When when : calendar) {
      double demand = Periods.at(area.getDemand(), when, Double.NaN);
      if (Double.isNaN(demand) && when.stage() > 0) {
        findings.error(area, Literals.AREA__DEMAND, "is not given for " + when);
        return;
      } else if (demand < 0) {
        findings.warning(area, Literals.AREA__DEMAND, "is negative in " + when);
      }
    }
  }

  private void hydro(HydroPlant plant) {
    Set<HydroPlant> river = new LinkedHashSet<>();
    HydroPlant next = plant;
    while (next != null && river.add(next)) {
      next = next.getDownstream();
    }
    if (next == plant) {
      String loop = river.stream().map(Elements::name).collect(Collectors.joining(" -> "));
      findings.error(
          plant,
          Literals.HYDRO_PLANT__DOWNSTREAM,
          "the cascade has a loop: " + loop + " -> " + Elements.name(plant));
    }

    HeadProduction head = plant.getHead();
    if (head == null) {
      return;
    }
    if (plant.getKind() != HydroKind.RESERVOIR) {
      findings.error(plant, Literals.HYDRO_PLANT__HEAD, "an energy equivalent has no head");
    }
    findings.require(
        head.getLossPercent() < 100,
        head,
        Literals.HEAD_PRODUCTION__LOSS_PERCENT,
        "must be below 100");
    if (head.getForebay().isEmpty()) {
      findings.error(head, Literals.HEAD_PRODUCTION__FOREBAY, "needs at least one coefficient");
    } else if (level(head.getForebay(), plant.getMaxStorage()) <= level(head.getTailrace(), 0)) {
      findings.warning(
          head, Literals.HEAD_PRODUCTION__FOREBAY, "even when full, it is not above the tailrace");
    }
  }

  static double level(Numbers polynomial, double x) {
    double level = 0;
    for (int i = polynomial.size() - 1; i >= 0; i--) {
      level = level * x + polynomial.get(i);
    }
    return level;
  }

  private void blockDemand(DemandFactor factor) {
    if (factor.getArea() == null) {
      return;
    }
    for (When when : calendar) {
      double demand = Periods.at(factor.getArea().getDemand(), when, 0);
      double product = demand * Periods.at(factor, when, 1);
      if (!Magnitude.QUANTITY.isExceededBy(demand) && Magnitude.QUANTITY.isExceededBy(product)) {
        findings.error(
            factor,
            factor.getByStage().has(when.stage() - 1)
                ? CorePackage.Literals.PROFILE__BY_STAGE
                : factor.getByWeek().has(when.week() - 1)
                    ? CorePackage.Literals.PROFILE__BY_WEEK
                    : CorePackage.Literals.PROFILE__BY_MONTH,
            Magnitude.QUANTITY.refusal("makes the demand in " + when, product));
        return;
      }
    }
  }

  private void blocks(PowerSystem system) {
    List<LoadBlock> blocks = system.getLoadBlocks();
    for (LoadBlock block : blocks) {
      findings.notNegative(block.getShare());
      block.getCapacityFactors().forEach(findings::notNegative);
      block.getDemandFactors().forEach(this::blockDemand);
      block.getFactors().forEach(new LimitChecks(findings, variations)::check);
    }
    for (When when : blocks.isEmpty() ? List.<When>of() : calendar) {
      double[] shares = new double[blocks.size()];
      for (int b = 0; b < shares.length; b++) {
        shares[b] = Periods.at(blocks.get(b).getShare(), when, Double.NaN);
        if (Double.isNaN(shares[b]) && when.stage() > 0) {
          findings.error(blocks.get(b), Literals.LOAD_BLOCK__SHARE, "is not given for " + when);
        }
      }
      findings.sumsToOne(
          blocks.getLast(),
          Literals.LOAD_BLOCK__SHARE,
          Numbers.of(shares),
          "the blocks' shares in " + when);
    }
  }
}
