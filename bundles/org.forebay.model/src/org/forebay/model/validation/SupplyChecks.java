package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.model.Elements;
import org.forebay.model.Schedules;
import org.forebay.model.TermQuantities;
import org.forebay.model.core.CorePackage;
import org.forebay.model.core.Element;
import org.forebay.model.plants.Battery;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.GridLine;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.Market;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Stock;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.plants.UserConstraint;

/** Checks the grid, batteries, markets, stocks and the user's own constraints. */
record SupplyChecks(Findings findings, ValueRanges variations) {
  void check(PowerSystem system) {
    Set<String> names = new HashSet<>();
    for (Link link : system.getLinks()) {
      boolean apart = link.getFrom() == null || link.getFrom() != link.getTo();
      findings.require(apart, link, Literals.LINK__TO, "a link must join two different areas");
      if (link.getName() instanceof String name
          && !name.isBlank()
          && !names.add(name.strip().toLowerCase(Locale.ROOT))) {
        findings.error(link, Literals.LINK__NAME, "another has the same name");
      }
    }
    for (GridLine line : system.getLines()) {
      boolean apart = line.getFrom() == null || line.getFrom() != line.getTo();
      findings.require(apart, line, Literals.GRID_LINE__TO, "a line must join two different areas");
    }
    for (Battery battery : system.getBatteries()) {
      if (system.getLoadBlocks().size() < 2) {
        findings.warning(
            battery,
            Literals.BATTERY__ENERGY_MWH,
            "has no effect: a battery moves energy between load blocks, and there is only one");
      }
    }
    for (Market market : system.getMarkets()) {
      if (Stream.of("max_buy", "max_sell")
          .allMatch(max -> Schedules.base(market, max) == 0 && variations.isBlank(market, max))) {
        findings.warning(
            market,
            Literals.MARKET__MAX_BUY_MW,
            "the market has no effect: max_buy and max_sell are both 0");
      }
    }
    Set<Element> used = new HashSet<>();
    system.getDraws().forEach(draw -> used.add(draw.getStock()));
    for (ConstraintTerm term : system.getTerms()) {
      used.add(term.getElement());
      used.add(term.getConstraint());
      term(term);
    }
    system.getStocks().forEach(stock -> stock(stock, used.contains(stock)));
    system.getConstraints().forEach(rule -> constraint(rule, used.contains(rule)));
  }

  private void term(ConstraintTerm term) {
    if (term.getElement() instanceof Element element && !element.eIsProxy()) {
      List<TermQuantity> own = TermQuantities.of(element);
      if (!own.contains(term.getQuantity())) {
        findings.error(
            term,
            Literals.CONSTRAINT_TERM__QUANTITY,
            Elements.describe(element)
                + " has no "
                + term.getQuantity()
                + (own.isEmpty() ? "" : ", only " + own));
      }
    }
  }

  private void stock(Stock stock, boolean used) {
    variations
        .find(stock, "price", "max_purchase", (price, max) -> price < 0 && max.isInfinite())
        .ifPresent(
            hit ->
                findings.error(
                    stock,
                    Literals.STOCK__MAX_PURCHASE,
                    "must be finite: at a price of "
                        + format(hit.first())
                        + hit.where()
                        + ", buying and discarding would earn without end"));
    if (!used) {
      findings.warning(
          stock,
          CorePackage.Literals.NAMED__NAME,
          "no plant draws on this stock, and no constraint names it");
    }
  }

  private void constraint(UserConstraint rule, boolean hasTerms) {
    if (!hasTerms) {
      findings.warning(rule, CorePackage.Literals.NAMED__NAME, "the constraint has no terms");
    }
    if (Stream.of("min", "max")
        .allMatch(
            bound ->
                !Double.isFinite(Schedules.base(rule, bound)) && variations.isBlank(rule, bound))) {
      findings.warning(
          rule,
          Literals.USER_CONSTRAINT__MOST,
          "the constraint has no effect: it has neither min nor max");
    }
  }
}
