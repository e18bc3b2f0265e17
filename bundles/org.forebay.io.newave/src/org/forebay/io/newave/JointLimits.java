package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.forebay.fitting.Digits;
import org.forebay.fitting.Note;
import org.forebay.io.newave.BlockSchedules.ByBlock;
import org.forebay.io.newave.deck.Configuration.Ree;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.DeckPenalties.Key;
import org.forebay.io.newave.deck.ElectricalLimit;
import org.forebay.io.newave.deck.ExchangeGroup;
import org.forebay.io.newave.deck.Hydro;
import org.forebay.io.newave.deck.Market;
import org.forebay.io.newave.deck.SecurityCurve;
import org.forebay.model.core.Element;
import org.forebay.model.plants.ConstraintSpan;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.plants.UserConstraint;

/** Writes the deck's limits on sums as constraints, leaving out those that can never bind. */
final class JointLimits {
  private final Deck deck;
  private final DeckRivers rivers;
  private final PowerGrid grid;
  private final DeckCalendar timeline;
  private final BlockSchedules schedules;
  private final List<Note> notes;
  private final List<String> slack = new ArrayList<>();

  private JointLimits(Deck deck, DeckRivers rivers, PowerGrid grid, List<Note> notes) {
    this.deck = deck;
    this.rivers = rivers;
    this.grid = grid;
    this.notes = notes;
    schedules = grid.schedules();
    timeline = schedules.timeline();
  }

  static void add(
      Deck deck, DeckRivers rivers, PowerGrid grid, List<Reservoir> reservoirs, List<Note> notes) {
    JointLimits limits = new JointLimits(deck, rivers, grid, notes);
    if (!grid.links().isEmpty()) {
      deck.rules().exchangeGroups().forEach(limits::exchangeGroup);
      grid.links().keySet().forEach(limits::minimumExchange);
    }
    if (reservoirs.stream()
        .anyMatch(reservoir -> reservoir.plant().getKind() == HydroKind.ENERGY)) {
      reservoirs.forEach(limits::curveOfEnergy);
    } else {
      Map<Hydro, HydroPlant> plants = new HashMap<>();
      reservoirs.forEach(
          reservoir -> plants.put(reservoir.members().getFirst(), reservoir.plant()));
      deck.rules().electricalLimits().forEach(limit -> limits.electrical(limit, plants));
      deck.rules().curve().rees().forEach(ree -> limits.curveOfPlants(ree, plants));
    }
    if (!limits.slack.isEmpty()) {
      notes.add(
          Note.read(
              "constraints",
              "left out, since they can never bind: " + String.join(", ", limits.slack)));
    }
  }

  private void exchangeGroup(ExchangeGroup group) {
    Market market = deck.market();
    Map<Market.Pair, Double> weights = new LinkedHashMap<>(group.links());
    weights
        .entrySet()
        .removeIf(
            term ->
                term.getValue() == 0
                    || !grid.links().containsKey(term.getKey())
                    || timeline.stream()
                        .allMatch(month -> market.capacityMw(term.getKey(), month) == 0));
    ByBlock reach =
        (block, month) ->
            weights.entrySet().stream()
                .filter(
                    term ->
                        term.getValue() > 0
                            && market.blocks().linkFactor(term.getKey(), block, month) > 0)
                .mapToDouble(
                    term ->
                        term.getValue()
                            * market.capacityMw(term.getKey(), month)
                            * market.blocks().linkFactor(term.getKey(), block, month))
                .sum();
    ceiling("Exchange group " + group.code(), group.limits()::mw, reach)
        .ifPresent(
            limit ->
                weights.forEach(
                    (pair, weight) -> term(limit, link(pair), TermQuantity.FLOW, month -> weight)));
  }

  /** On the net flow, or sending power there and back would meet it. */
  private void minimumExchange(Market.Pair pair) {
    Market market = deck.market();
    if (timeline.stream().allMatch(month -> market.minimumMw(pair, month) == 0)) {
      return;
    }
    UserConstraint limit =
        constraint(
            "Minimum exchange "
                + link(pair).getFrom().getName()
                + " to "
                + link(pair).getTo().getName());
    timeline.set(limit, "min", month -> market.minimumMw(pair, month));
    price(limit, Key.INTMIN);
    term(limit, link(pair), TermQuantity.FLOW, month -> 1);
    term(
        limit,
        link(pair.reversed()),
        TermQuantity.FLOW,
        month ->
            market.minimumMw(pair, month) > 0 && market.minimumMw(pair.reversed(), month) == 0
                ? -1
                : 0);
  }

  /** A limit on one plant is that plant's maximum generation, which {@link Cascades} sets. */
  private void electrical(ElectricalLimit given, Map<Hydro, HydroPlant> plants) {
    List<Hydro> members = given.plants().stream().filter(plants::containsKey).toList();
    if (members.size() > 1) {
      ceiling(
              "Electrical limit " + given.code(),
              given.limits()::mw,
              (block, month) ->
                  members.stream().mapToDouble(plant -> plant.availableMw(month)).sum())
          .ifPresent(
              limit -> {
                price(limit, Key.ELETRI);
                members.forEach(
                    plant ->
                        term(
                            limit,
                            Objects.requireNonNull(plants.get(plant)),
                            TermQuantity.GENERATION,
                            month -> 1));
              });
    }
  }

  /**
   * In MW-months, counting the dead volumes too. A fictitious reservoir is as full as its real
   * twin.
   */
  private void curveOfPlants(Ree ree, Map<Hydro, HydroPlant> plants) {
    SecurityCurve curve = deck.rules().curve();
    StoredEnergy energy = new StoredEnergy(rivers);
    Map<Hydro, List<Hydro>> stores = new LinkedHashMap<>();
    for (Hydro own : deck.hydro().values()) {
      if (own.row().ree().equals(ree)
          && timeline.stream().anyMatch(month -> energy.full(own, month) > 0)) {
        rivers
            .real(own)
            .filter(real -> plants.containsKey(real) && real.isReservoir())
            .ifPresent(real -> stores.computeIfAbsent(real, unused -> new ArrayList<>()).add(own));
      }
    }
    if (stores.isEmpty() || timeline.stream().allMatch(month -> curve.share(ree, month) == 0)) {
      slack.add("Security curve " + ree.name());
      return;
    }
    ToDoubleBiFunction<Hydro, YearMonth> perHm3 =
        (real, month) ->
            stores.getOrDefault(real, List.of()).stream()
                    .mapToDouble(own -> energy.full(own, month))
                    .sum()
                / (real.maxHm3() - real.minHm3());
    UserConstraint limit =
        curve(
            ree.name(),
            curve.price(ree),
            month ->
                stores.keySet().stream()
                    .mapToDouble(
                        real ->
                            perHm3.applyAsDouble(real, month)
                                * (real.minHm3()
                                    + curve.share(ree, month) * (real.maxHm3() - real.minHm3())))
                    .sum());
    stores
        .keySet()
        .forEach(
            real ->
                term(
                    limit,
                    Objects.requireNonNull(plants.get(real)),
                    TermQuantity.STORAGE,
                    month -> perHm3.applyAsDouble(real, month)));
    notes.add(
        Note.approximated(
            "security curve",
            "stored energy is taken at the equivalent productivities, whatever the heads; a fictitious reservoir is as full as its real twin"));
  }

  private void curveOfEnergy(Reservoir reservoir) {
    SecurityCurve curve = deck.rules().curve();
    StoredEnergy energy = new StoredEnergy(rivers);
    ToDoubleFunction<YearMonth> least =
        month ->
            reservoir.members().stream()
                .mapToDouble(own -> curve.share(own.row().ree(), month) * energy.full(own, month))
                .sum();
    if (timeline.stream().anyMatch(month -> least.applyAsDouble(month) > 0)) {
      double price =
          reservoir.members().stream()
              .mapToDouble(own -> curve.price(own.row().ree()))
              .max()
              .orElseThrow();
      term(
          curve(reservoir.plant().getName(), price, least),
          reservoir.plant(),
          TermQuantity.STORAGE,
          month -> 1);
      notes.add(
          Note.approximated(
              "security curve",
              "REEs that share an energy reservoir keep the sum of their curves"));
    }
  }

  private UserConstraint curve(String name, double perMwh, ToDoubleFunction<YearMonth> least) {
    UserConstraint limit = constraint("Security curve " + name);
    limit.setPer(ConstraintSpan.STAGE);
    timeline.set(limit, "min", least);
    limit.setPenalty(Digits.round(perMwh * PenaltyPrices.HOURS_A_MONTH));
    if (deck.rules().curve().settledIn() > 0) {
      limit.setSettledIn(deck.rules().curve().settledIn());
    }
    return limit;
  }

  private Optional<UserConstraint> ceiling(String name, ByBlock most, ByBlock reach) {
    Optional<ByBlock> binding = schedules.binding(most, reach);
    if (binding.isEmpty()) {
      slack.add(name);
      return Optional.empty();
    }
    UserConstraint limit = constraint(name);
    schedules.set(limit, "max", binding.get());
    return Optional.of(limit);
  }

  /**
   * Without a penalty in the deck, a miss has the study's violation price. February is always
   * short, so years repeat.
   */
  private void price(UserConstraint limit, Key key) {
    deck.penalties()
        .highest(key)
        .ifPresent(
            perMwh ->
                timeline.set(
                    limit, "penalty", month -> perMwh * 24 * month.getMonth().minLength()));
  }

  private UserConstraint constraint(String name) {
    UserConstraint limit = PlantsFactory.eINSTANCE.createUserConstraint();
    limit.setName(grid.unique(name, 2));
    grid.system().getConstraints().add(limit);
    return limit;
  }

  private void term(
      UserConstraint limit,
      Element element,
      TermQuantity quantity,
      ToDoubleFunction<YearMonth> coefficient) {
    if (timeline.stream().anyMatch(month -> coefficient.applyAsDouble(month) != 0)) {
      ConstraintTerm term = PlantsFactory.eINSTANCE.createConstraintTerm();
      term.setConstraint(limit);
      term.setElement(element);
      term.setQuantity(quantity);
      timeline.set(term, "coefficient", coefficient);
      grid.system().getTerms().add(term);
    }
  }

  private Link link(Market.Pair pair) {
    return Objects.requireNonNull(grid.links().get(pair));
  }
}
