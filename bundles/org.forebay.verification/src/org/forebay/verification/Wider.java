package org.forebay.verification;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.forebay.formulation.ResolvedElement;
import org.forebay.formulation.SystemModel;
import org.forebay.formulation.Timeline;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;
import org.forebay.verification.GeneratedRows.Row;

/**
 * Seeded systems that mix the elements which a {@link Problem} cannot carry. Each is a small system
 * of {@link Systems}, or one time in four of {@link Awkward}, with elements sized to suit it.
 */
public final class Wider {
  /** What a system may have; it has each one time in three. */
  public enum Part {
    CALENDAR,
    FLOW_LIMITS,
    JUNCTIONS,
    TRAVEL,
    WATERWAYS,
    PLANES,
    EVAPORATION,
    RENEWABLES,
    BATTERIES,
    MARKETS,
    LOSSES,
    LINES,
    NOTICE,
    STOCKS,
    CONSTRAINTS,
    BY_BLOCK,
    BY_CHANCE,
    SHORTFALLS,
    SETTLED,
    RISK_BY_STAGE
  }

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final double[] HOURS = {24, 168, 168, 240, 744};

  private final Draws draws;
  private final Set<Part> parts;
  private final GeneratedRows rows = new GeneratedRows();
  private final Problem problem;
  private final Stage first;
  private final double load;
  private final double price;

  private Wider(long seed) {
    parts = parts(seed);
    Shape shape = Shape.small(seed);
    shape =
        shape.sized(
            shape.plants(),
            shape.areas(),
            Math.min(shape.stages(), shape.outcomes() == 1 ? 5 : 5 - shape.outcomes()),
            shape.outcomes());
    shape = seed % 3 == 0 ? shape : shape.with(Feature.BLOCKS);
    draws = new Draws(17 * seed + 3, shape);
    problem = dated(seed % 4 == 1 ? Awkward.system(seed, shape) : Systems.generate(shape, seed));
    first = problem.stage(0);
    load = first.blocks().getFirst().demandMw().stream().average().orElseThrow();
    price = first.deficit().getFirst().cost() / 5;
  }

  /** The parts of a seed's system. */
  public static Set<Part> parts(long seed) {
    SplittableRandom random = new SplittableRandom(13 * seed + 5);
    Set<Part> parts = EnumSet.noneOf(Part.class);
    Stream.of(Part.values()).filter(part -> random.nextInt(3) == 0).forEach(parts::add);
    return parts;
  }

  /** The same seed gives the same system, on any machine. */
  public static SystemModel system(long seed) {
    return new Wider(seed).model();
  }

  private SystemModel model() {
    new WiderRivers(problem, draws, rows, price).add(parts);
    repeat(
        Part.RENEWABLES,
        () ->
            inArea("renewables")
                .set("available", byStage(0, load))
                .set("cost", price * draws.sometimes(-0.2, 0.5))
                .set("curtailment_cost", price * draws.sometimes(0, 0.3)));
    repeat(
        Part.BATTERIES,
        () ->
            inArea("batteries")
                .set("energy", load * draws.between(0.2, 4))
                .set("power", load * draws.between(0.05, 0.5))
                .set("efficiency", draws.between(0.7, 1))
                .set("cycle_hours", draws.oneIn(3) ? 168 : 24)
                .set("cost", price * draws.sometimes(0, 0.1)));
    repeat(Part.MARKETS, this::market);
    for (int k = 0; parts.contains(Part.LOSSES) && k < first.links().size(); k++) {
      rows.at("links", k).set("loss", draws.between(0, 0.2));
    }
    for (int k = 0, areas = problem.areas().size();
        parts.contains(Part.LINES) && areas > 1 && k <= areas;
        k++) {
      int from = draws.index(areas);
      rows.add("lines")
          .refer("from", from)
          .refer("to", (from + 1 + draws.index(areas - 1)) % areas)
          .set("reactance", draws.between(0.02, 0.3))
          .set("capacity", draws.oneIn(6) ? NO_LIMIT : load * draws.between(0, 0.4));
    }
    repeat(
        Part.NOTICE,
        () -> {
          int row = draws.index(first.thermal().size());
          rows.at("thermal", row)
              .numbers
              .put(
                  "committed",
                  Values.from(
                      1 + draws.index(2),
                      k -> Math.min(load, first.thermal().get(row).maxMw()) * draws.between(0, 1)));
        });
    repeat(Part.STOCKS, this::stock);
    repeat(Part.CONSTRAINTS, this::constraint);
    GeneratedChanges changes = new GeneratedChanges(problem, draws, rows);
    if (parts.contains(Part.BY_BLOCK)) {
      changes.byBlock();
    }
    boolean drawn =
        parts.contains(Part.BY_CHANCE) && problem.information() == Information.HAZARD_DECISION;
    Inflows process = drawn ? changes.byChance() : problem.inflows();
    if (parts.contains(Part.SHORTFALLS)) {
      new WiderRivers(problem, draws, rows, price).shortfalls();
    }
    if (parts.contains(Part.SETTLED)) {
      settle();
    }
    if (parts.contains(Part.RISK_BY_STAGE)) {
      rows.add("risk")
          .set(
              "cvar_weight",
              Values.from(problem.stages().size(), t -> draws.oneIn(3) ? 0 : draws.between(0.1, 1))
                  .toArray())
          .set("cvar_tail", byStage(0.1, 0.9));
    }
    return new SystemModel(problem, rows.elements(), process);
  }

  private void repeat(Part part, Runnable add) {
    for (int left = parts.contains(part) ? 1 + draws.index(2) : 0; left > 0; left--) {
      add.run();
    }
  }

  /** Days, weeks and months mixed, at a discount rate. Energy reservoirs are then in GWh. */
  private Problem dated(Problem plain) {
    if (!parts.contains(Part.CALENDAR)) {
      return plain;
    }
    List<Stage> stages = new ArrayList<>();
    for (Stage s : plain.stages()) {
      double hours = HOURS[draws.index(HOURS.length)];
      stages.add(
          new Stage(
              s.month(), hours, hours, s.hydro(), s.thermal(), s.deficit(), s.links(), s.blocks()));
    }
    double rate = draws.between(0, 0.5);
    rows.add("calendar")
        .set("start", 22_000)
        .set("days", stages.stream().mapToDouble(s -> s.hours() / 24).toArray())
        .set(
            "discount",
            stages.stream()
                .mapToDouble(s -> StrictMath.pow(1 + rate, -s.hours() / 8766))
                .toArray());
    for (int i = 0;
        i < plain.hydro().size() && plain.hydro().get(i).kind() == HydroPlant.Kind.ENERGY;
        i++) {
      rows.at("hydro", i).text("kind", "gwh");
    }
    return new Problem(
        plain.name(),
        plain.areas(),
        plain.hydro(),
        stages,
        plain.inflows(),
        plain.terminal(),
        1,
        plain.information(),
        plain.risk(),
        false,
        plain.violationFactor());
  }

  private Row inArea(String kind) {
    return rows.add(kind).refer("area", draws.index(problem.areas().size()));
  }

  private double[] byStage(double low, double high) {
    return Values.from(problem.stages().size(), t -> draws.between(low, high)).toArray();
  }

  /** Only the first buys or sells without limit, so that no two trade with each other for ever. */
  private void market() {
    boolean open = rows.count("markets") == 0;
    inArea("markets")
        .set("price", byStage(-0.2 * price, 3 * price))
        .set("spread", price * draws.sometimes(0, 0.3))
        .set("max_buy", open && draws.oneIn(3) ? NO_LIMIT : load * draws.between(0, 0.5))
        .set("max_sell", open && draws.oneIn(2) ? NO_LIMIT : load * draws.between(0, 2));
  }

  private void stock() {
    double rate = draws.between(0.3, 8);
    double usual = 0.3 * load * first.hours() * rate;
    double cost = price / rate * draws.between(0.1, 1);
    boolean unlimited = draws.oneIn(4);
    Row stock =
        rows.add("stocks")
            .set("initial", usual * draws.between(0, 2))
            .set("min", usual * draws.sometimes(0, 0.5))
            .set("max", draws.oneIn(2) ? NO_LIMIT : usual * draws.between(1, 3))
            .set("supply", draws.oneIn(2) ? byStage(0, usual) : new double[1])
            .set("max_purchase", unlimited ? NO_LIMIT : usual * draws.sometimes(0, 1))
            .set("price", cost)
            .set("final_value", cost * draws.sometimes(0, unlimited ? 0.5 : 1.5));
    int thermal = draws.index(first.thermal().size() - 1);
    for (int k = thermal; k < thermal + 1 + draws.index(2); k++) {
      rows.add("draws")
          .refer("thermal", k)
          .refer("stock", stock.index)
          .set("rate", rate * draws.between(0.5, 1.5));
    }
  }

  /** Each term is scaled to be of the size of the load. */
  private void constraint() {
    Row constraint =
        rows.add("constraints")
            .text("per", draws.oneIn(2) ? "block" : "stage")
            .set("min", draws.oneIn(2) ? load * draws.between(-0.2, 0.6) : Double.NaN)
            .set("max", draws.oneIn(3) ? NO_LIMIT : load * draws.between(0.6, 1))
            .set(
                "penalty",
                draws.oneIn(2) ? Double.NaN : price * first.priceFactor() * draws.between(0.2, 20));
    for (int left = 1 + draws.index(3); left > 0; left--) {
      List<String> choices =
          new ArrayList<>(
              List.of(
                  "hydro storage",
                  "hydro turbined",
                  "hydro spilled",
                  "hydro outflow",
                  "hydro generation",
                  "thermal generation"));
      Stream.of(
              "renewables generation",
              "batteries generation",
              "links flow",
              "lines flow",
              "waterways flow",
              "markets purchase",
              "stocks storage",
              "stocks purchase")
          .filter(choice -> count(choice.split(" ")[0]) > 0)
          .forEach(choices::add);
      String[] choice = choices.get(draws.index(choices.size())).split(" ");
      int row = draws.index(count(choice[0]));
      rows.add("terms")
          .refer("constraint", constraint.index)
          .refer("name", row)
          .text("table", choice[0])
          .text("quantity", choice[1])
          .set(
              "coefficient",
              (draws.oneIn(4) ? -1 : 1)
                  * draws.between(0.5, 1.5)
                  * load
                  / size(choice[0], row, choice[1]));
    }
  }

  /**
   * One constraint is settled in a month of the horizon, or just beyond. It gets a minimum that it
   * may well miss.
   */
  private void settle() {
    if (rows.count("constraints") == 0) {
      constraint();
    }
    Timeline dates =
        Timeline.of(
            problem,
            rows.elements().stream()
                .filter(row -> row.kind().equals("calendar"))
                .findAny()
                .orElse(ResolvedElement.NONE));
    Row row =
        rows.at("constraints", draws.index(rows.count("constraints")))
            .set("settled_in", dates.month(draws.index(dates.stages() + 1)).getMonthValue());
    if (!draws.oneIn(3)) {
      row.set("min", byStage(0, 0.6 * load));
    }
  }

  private int count(String table) {
    return switch (table) {
      case "hydro" -> first.hydro().size();
      case "thermal" -> first.thermal().size();
      case "links" -> first.links().size();
      default -> rows.count(table);
    };
  }

  private double size(String table, int row, String quantity) {
    return switch (table) {
      case "stocks" -> load * first.hours();
      case "waterways" -> WiderRivers.flow(problem, 0);
      case "hydro" ->
          quantity.equals("generation")
              ? load
              : WiderRivers.flow(problem, row)
                  * (quantity.equals("storage") ? 4 * problem.tau(0, row) : 1);
      default -> load;
    };
  }
}
