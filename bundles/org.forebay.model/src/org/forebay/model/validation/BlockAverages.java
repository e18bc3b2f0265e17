package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.When;
import org.forebay.model.core.CorePackage.Literals;
import org.forebay.model.core.Profile;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.DemandFactor;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PowerSystem;

/** Warns where the load blocks' factors make an area's mean demand other than the one given. */
record BlockAverages(Findings findings, PowerSystem system, List<When> calendar) {
  /** Factors and shares that are rounded to two decimals miss 1 by less. */
  private static final double ROUNDING = 0.02;

  private static final int DIGITS = 6;

  void check() {
    if (system.getLoadBlocks().isEmpty()) {
      return;
    }
    for (Area area : system.getAreas()) {
      List<Optional<DemandFactor>> factors = factors(area);
      for (When when : calendar) {
        double mean = mean(factors, when);
        double demand = Periods.at(area.getDemand(), when, 0);
        if (Math.abs(mean - 1) > ROUNDING && demand != 0) {
          warn(area, when, mean, demand);
          break;
        }
      }
    }
  }

  private void warn(Area area, When when, double mean, double demand) {
    DemandFactor first = factors(area).stream().flatMap(Optional::stream).findFirst().orElseThrow();
    String cause =
        "the blocks' factors, weighted by their shares, average %s in %s, so the mean demand is %s MW, not %s. Scale them to average 1"
            .formatted(
                format(Findings.rounded(mean, 4)),
                when,
                format(Findings.rounded(mean * demand, DIGITS)),
                format(demand));
    findings.warning(
        first,
        UsedValues.series(first, when).orElse(Literals.PROFILE__BY_MONTH),
        cause,
        mean > 0
            ? new Fix[] {
              new Fix(
                  "Scale the factors of " + Elements.name(area) + " to average 1",
                  () -> scale(area))
            }
            : new Fix[0]);
  }

  /** By block. */
  private List<Optional<DemandFactor>> factors(Area area) {
    return system.getLoadBlocks().stream()
        .map(
            block ->
                block.getDemandFactors().stream()
                    .filter(factor -> factor.getArea() == area)
                    .findFirst())
        .toList();
  }

  private static double factor(Optional<DemandFactor> factor, When when) {
    return factor.isPresent() ? Periods.at(factor.get(), when, 1) : 1;
  }

  /** NaN where a share is missing. */
  private double mean(List<Optional<DemandFactor>> factors, When when) {
    double sum = 0;
    double shares = 0;
    for (int b = 0; b < factors.size(); b++) {
      double share = Periods.at(system.getLoadBlocks().get(b).getShare(), when, Double.NaN);
      shares += share;
      sum += share * factor(factors.get(b), when);
    }
    return sum / shares;
  }

  /** Months come first, so that weeks and then stages get values only where they need them. */
  private void scale(Area area) {
    List<Optional<DemandFactor>> before =
        factors(area).stream().map(factor -> factor.map(EcoreUtil::copy)).toList();
    List<Profile> given = new ArrayList<>();
    before.forEach(factor -> factor.ifPresent(given::add));
    system.getLoadBlocks().stream()
        .map(LoadBlock::getShare)
        .filter(Objects::nonNull)
        .forEach(given::add);
    When.MONTHS.forEach(
        when -> scale(area, before, when, Literals.PROFILE__BY_MONTH, when.month()));
    for (When when : calendar) {
      if (given.stream().anyMatch(profile -> profile.getByWeek().has(when.week() - 1))
          && given.stream().noneMatch(profile -> profile.getByStage().has(when.stage() - 1))) {
        scale(area, before, when, Literals.PROFILE__BY_WEEK, when.week());
      }
    }
    calendar.stream()
        .filter(when -> when.stage() > 0)
        .forEach(when -> scale(area, before, when, Literals.PROFILE__BY_STAGE, when.stage()));
  }

  private void scale(
      Area area, List<Optional<DemandFactor>> before, When when, EAttribute list, int period) {
    double mean = mean(before, when);
    for (int b = 0; b < before.size() && mean > 0; b++) {
      double value = Findings.rounded(factor(before.get(b), when) / mean, DIGITS);
      if (value != factor(factors(area).get(b), when)) {
        DemandFactor factor = ensure(area, b);
        factor.eSet(list, ((Numbers) factor.eGet(list)).with(period - 1, value));
      }
    }
  }

  private DemandFactor ensure(Area area, int block) {
    return factors(area)
        .get(block)
        .orElseGet(
            () -> {
              DemandFactor factor = PlantsFactory.eINSTANCE.createDemandFactor();
              factor.setArea(area);
              system.getLoadBlocks().get(block).getDemandFactors().add(factor);
              return factor;
            });
  }
}
