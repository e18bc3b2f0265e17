package org.forebay.verification;

import static org.forebay.formulation.FieldValues.WHOLE_STAGE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.formulation.FieldValues;
import org.forebay.formulation.ResolvedElement;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/**
 * The power side of a node, with the flows that it rests on: all that decision-hazard decides
 * first.
 */
final class TreePower {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final TreeNode node;
  private final TreeNode.Whole whole;
  private final int block;
  private final double megawatts;

  /** Turns a price of power into the cost of one MW in the block. */
  private final double weight;

  /** By area: what it gets less what it uses. */
  private final List<Sum> balances = new ArrayList<>();

  private TreePower(TreeNode node, int block) {
    this.node = node;
    this.block = block;
    whole = node.whole;
    megawatts = whole.scales().power();
    weight = node.stage.priceFactor() * node.share(block);
  }

  static void write(TreeNode node) {
    commit(node);
    for (int b = 0; b < node.blocks(); b++) {
      for (ResolvedElement battery : node.whole.all("batteries")) {
        node.put(
            "batteries",
            battery.index(),
            "level",
            b,
            node.column(
                0,
                node.fields(battery, WHOLE_STAGE).number("energy"),
                node.whole.scales().power()));
      }
    }
    for (int b = 0; b < node.blocks(); b++) {
      new TreePower(node, b).write();
    }
  }

  /** Chooses the output that each plant with notice will give, within its limits at that time. */
  private static void commit(TreeNode node) {
    Problem problem = node.whole.problem();
    for (ResolvedElement plant : node.whole.all("thermal")) {
      int due = node.step + plant.list("committed").size();
      if (due > node.step && due < problem.stages().size()) {
        ThermalPlant given = problem.stage(due).thermal().get(plant.index());
        List<FieldValues> blocks =
            IntStream.range(0, node.blocks())
                .mapToObj(b -> plant.at(due, node.random).in(b))
                .toList();
        double low =
            blocks.stream().mapToDouble(f -> f.number("min", given.minMw())).max().orElseThrow();
        double high =
            blocks.stream().mapToDouble(f -> f.number("max", given.maxMw())).min().orElseThrow();
        node.put(
            "thermal",
            plant.index(),
            "commitment",
            WHOLE_STAGE,
            node.column(low, Math.max(low, high), node.whole.scales().power()));
      }
    }
  }

  private FieldValues fields(String table, int row) {
    return node.fields(whole.row(table, row), block);
  }

  private double demand(int area) {
    return fields("areas", area)
        .number("demand", node.stage.blocks().get(block).demandMw().get(area));
  }

  /** Gives power to an area, at a price. */
  private Sum offer(int area, double most, double price) {
    Sum output = node.column(0, most, megawatts);
    balances.get(area).add(output, 1);
    node.cost.add(output, weight * price);
    return output;
  }

  private void write() {
    IntStream.range(0, whole.problem().areas().size())
        .forEach(area -> balances.add(new Sum().plus(-demand(area))));
    if (TreeGroups.isAggregated(node)) {
      TreeGroups.generate(node, block, balances);
    } else {
      IntStream.range(0, whole.problem().hydro().size()).forEach(this::hydro);
      whole.all("waterways").forEach(this::waterway);
    }
    IntStream.range(0, node.stage.thermal().size()).forEach(this::thermal);
    for (int k = 0; k < node.stage.deficit().size(); k++) {
      DeficitTier tier = node.stage.deficit().get(k);
      FieldValues fields = fields("deficit", k);
      offer(
          tier.area(),
          fields.number("depth", tier.depth()) * Math.max(0, demand(tier.area())),
          fields.number("cost", tier.cost()));
    }
    whole.all("renewables").forEach(this::renewable);
    whole.all("batteries").forEach(this::battery);
    whole.all("markets").forEach(this::market);
    IntStream.range(0, node.stage.links().size()).forEach(this::link);
    grid();
    double penalty = whole.prices().penalties().power();
    for (int area = 0; area < balances.size(); area++) {
      offer(area, INFINITY, penalty);
      Sum surplus = node.column(0, INFINITY, megawatts);
      node.cost.add(surplus, weight * penalty);
      node.program.zero(balances.get(area).add(surplus, -1));
    }
  }

  private void hydro(int plant) {
    HydroStage given = node.stage.hydro().get(plant);
    FieldValues fields = TreeWater.fields(node, plant, block);
    double unit = whole.scales().flow().get(plant);
    Sum turbined =
        node.put(
            "hydro",
            plant,
            "turbined",
            block,
            node.column(0, fields.number("max_turbined", given.maxTurbined()), unit));
    double price =
        fields.numberOr("turbined_shortfall_cost", whole.prices().penalties().water().get(plant))
            * TreeWater.tau(whole, node.step, plant)
            * node.share(block);
    node.limit(
        turbined, fields.number("min_turbined", given.minTurbined()), INFINITY, unit, price, 0);
    double most = fields.number("max_generation", INFINITY);
    Sum power;
    if (TreeWater.planes(node, plant).isEmpty()) {
      power =
          new Sum()
              .add(turbined, fields.number("productivity", given.production().productivity(0, 0)));
      if (most < INFINITY) {
        node.program.atLeastZero(new Sum().plus(most).add(power, -1));
      }
    } else {
      power = node.column(0, most, megawatts);
    }
    node.limit(
        power,
        fields.number("min_generation", 0),
        INFINITY,
        megawatts,
        weight * fields.numberOr("generation_shortfall_cost", whole.prices().penalties().power()),
        0);
    balances
        .get(whole.problem().hydro().get(plant).area())
        .add(node.put("hydro", plant, "generation", block, power), 1);
  }

  private void waterway(ResolvedElement way) {
    FieldValues fields = node.fields(way, block);
    int from = way.row("from");
    double unit = whole.scales().flow().get(from);
    double volume = TreeWater.tau(whole, node.step, from) * node.share(block);
    double penalty = whole.prices().penalties().water().get(from);
    Sum flow =
        node.put(
            "waterways", way.index(), "flow", block, node.column(0, TreeNode.FAR * unit, unit));
    node.cost.add(flow, volume * fields.number("cost"));
    node.limit(
        flow,
        fields.number("min"),
        fields.number("max"),
        unit,
        volume * fields.numberOr("shortfall_cost", penalty),
        volume * fields.numberOr("excess_cost", penalty));
    balances
        .get(way.row("area") < 0 ? whole.problem().hydro().get(from).area() : way.row("area"))
        .add(flow, -fields.number("consumption"));
  }

  private void thermal(int row) {
    ThermalPlant plant = node.stage.thermal().get(row);
    FieldValues fields = fields("thermal", row);
    CostFunction cost =
        plant.cost() instanceof CostFunction.Quadratic given
            ? new CostFunction.Quadratic(
                fields.number("fixed_cost", given.constant()),
                fields.number("cost", given.linear()),
                fields.number("quadratic_cost", given.quadratic()))
            : plant.cost();
    Values committed = fields.element().list("committed");
    // With nothing but demand to take it, output above the whole load could only be surplus.
    double useful = whole.elements().isEmpty() ? megawatts : 1e4 * megawatts;
    double least = committed.size() > 0 ? 0 : fields.number("min", plant.minMw());
    double most =
        committed.size() > 0
            ? useful
            : Math.min(fields.number("max", plant.maxMw()), Math.max(least, useful));
    var output =
        whole.tangents().add(node.program, cost, least, most, megawatts, node.weight * weight);
    if (committed.size() > 0) {
      Sum due =
          node.step < committed.size()
              ? new Sum().plus(committed.get(node.step))
              : node.at(node.step - committed.size())
                  .get("thermal", row, "commitment", WHOLE_STAGE);
      node.program.zero(new Sum().add(output.quantity(), 1).add(due, -1));
    }
    balances
        .get(plant.area())
        .add(node.put("thermal", row, "generation", block, output.quantity()), 1);
    node.cost.add(output.cost(), weight);
  }

  /** What is available is either used or curtailed, each at its price. */
  private void renewable(ResolvedElement plant) {
    FieldValues fields = node.fields(plant, block);
    Sum used = offer(plant.row("area"), fields.number("available"), fields.number("cost"));
    node.cost.add(
        new Sum().plus(fields.number("available")).add(used, -1),
        weight * fields.number("curtailment_cost"));
    node.put("renewables", plant.index(), "generation", block, used);
  }

  private void battery(ResolvedElement battery) {
    FieldValues fields = node.fields(battery, block);
    int row = battery.index();
    Sum given = offer(battery.row("area"), fields.number("power"), fields.number("cost"));
    Sum taken = node.column(0, fields.number("power"), megawatts);
    balances.get(battery.row("area")).add(taken, -1);
    double hours = node.share(block) * fields.number("cycle_hours");
    node.program.zero(
        new Sum()
            .add(node.get("batteries", row, "level", (block + 1) % node.blocks()), 1)
            .add(node.get("batteries", row, "level", block), -1)
            .add(given, hours)
            .add(taken, -hours * fields.number("efficiency")));
    node.put("batteries", row, "generation", block, new Sum().add(given, 1).add(taken, -1));
  }

  private void market(ResolvedElement market) {
    FieldValues fields = node.fields(market, block);
    double far = TreeNode.FAR * megawatts;
    Sum bought =
        offer(
            market.row("area"),
            Math.min(far, fields.number("max_buy")),
            fields.number("price") + fields.number("spread"));
    Sum sold = node.column(0, Math.min(far, fields.number("max_sell")), megawatts);
    balances.get(market.row("area")).add(sold, -1);
    node.cost.add(sold, -weight * fields.number("price"));
    node.put("markets", market.index(), "purchase", block, new Sum().add(bought, 1).add(sold, -1));
  }

  private void link(int row) {
    Link link = node.stage.links().get(row);
    FieldValues fields = fields("links", row);
    Sum sent =
        node.column(
            0,
            fields.number("capacity", node.stage.blocks().get(block).linkCapacityMw().get(row)),
            megawatts);
    balances.get(link.from()).add(sent, -1);
    balances.get(link.to()).add(sent, 1 - fields.number("loss", 0));
    node.cost.add(
        node.put("links", row, "flow", block, sent), weight * fields.number("cost", link.cost()));
  }

  /** Reactance x flow is the difference of the angles. */
  private void grid() {
    Map<Integer, Sum> angles = new HashMap<>();
    for (ResolvedElement line : whole.all("lines")) {
      double capacity =
          Math.min(TreeNode.FAR * megawatts, node.fields(line, block).number("capacity"));
      double reactance = line.number("reactance", 0);
      Sum flow =
          node.put(
              "lines", line.index(), "flow", block, node.column(-capacity, capacity, megawatts));
      Sum row = new Sum().add(flow, reactance);
      for (String end : List.of("from", "to")) {
        double sign = end.equals("to") ? 1 : -1;
        row.add(
            angles.computeIfAbsent(
                line.row(end), area -> node.column(-INFINITY, INFINITY, reactance * megawatts)),
            sign);
        balances.get(line.row(end)).add(flow, sign);
      }
      node.program.zero(row);
    }
  }
}
