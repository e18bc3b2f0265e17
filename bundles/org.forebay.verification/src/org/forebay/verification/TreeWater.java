package org.forebay.verification;

import static org.forebay.formulation.FieldValues.WHOLE_STAGE;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.formulation.FieldValues;
import org.forebay.formulation.ResolvedElement;
import org.forebay.solver.problem.HydroStage;

/** The water balances of a node, and the limits on what follows the inflow. */
final class TreeWater {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final TreeNode node;
  private final TreeNode.Whole whole;
  private final int plant;
  private final HydroStage given;
  private final double tau;
  private final double unit;
  private final double penalty;

  private TreeWater(TreeNode node, int plant) {
    this.node = node;
    this.plant = plant;
    whole = node.whole;
    given = node.stage.hydro().get(plant);
    tau = tau(whole, node.step, plant);
    unit = whole.scales().flow().get(plant);
    penalty = whole.prices().penalties().water().get(plant);
  }

  static void write(TreeNode node) {
    List<TreeWater> plants =
        IntStream.range(0, node.stage.hydro().size())
            .mapToObj(i -> new TreeWater(node, i))
            .toList();
    plants.forEach(TreeWater::spill);
    plants.forEach(TreeWater::balance);
  }

  static double tau(TreeNode.Whole whole, int step, int plant) {
    return whole.row("hydro", plant).text("kind").equals("gwh")
        ? whole.problem().stage(step).hours() / 1000
        : whole.problem().tau(step, plant);
  }

  private static boolean hasEntered(TreeNode node, int plant) {
    return node.fields(node.whole.row("hydro", plant), WHOLE_STAGE).number("active", 1) > 0;
  }

  static FieldValues fields(TreeNode node, int plant, int block) {
    return node.fields(
        hasEntered(node, plant) ? node.whole.row("hydro", plant) : ResolvedElement.NONE, block);
  }

  static List<ResolvedElement> planes(TreeNode node, int plant) {
    return node.whole.all("planes").stream()
        .filter(plane -> plane.row("name") == plant && hasEntered(node, plant))
        .toList();
  }

  /** The blocks, for a plant that balances in each; else the whole stage. */
  private int[] spans() {
    return whole.row("hydro", plant).text("balance").equals("block")
        ? IntStream.range(0, node.blocks()).toArray()
        : new int[] {WHOLE_STAGE};
  }

  private Sum during(TreeNode in, String table, int row, String quantity, int span) {
    return span == WHOLE_STAGE ? in.mean(table, row, quantity) : in.get(table, row, quantity, span);
  }

  private void spill() {
    for (int span : spans()) {
      FieldValues fields = fields(node, plant, span);
      Sum spilled = node.put("hydro", plant, "spilled", span, node.column(0, INFINITY, unit));
      Sum outflow =
          new Sum().add(spilled, 1).add(during(node, "hydro", plant, "turbined", span), 1);
      double volume = tau * node.share(span);
      double shortfall =
          fields.number(
              "shortfall_cost", given.shortfallCost() instanceof Double cost ? cost : Double.NaN);
      double below = volume * (Double.isNaN(shortfall) ? penalty : shortfall);
      double above = volume * fields.numberOr("excess_cost", penalty);
      node.cost.add(spilled, volume * fields.number("spill_cost", given.spillCost()));
      node.limit(
          outflow,
          fields.number("min_outflow", given.minOutflow()),
          fields.number("max_outflow", INFINITY),
          unit,
          below,
          above);
      node.limit(
          spilled,
          fields.number("min_spill", 0),
          fields.number("max_spill", INFINITY),
          unit,
          below,
          above);
    }
    for (int b = 0; b < node.blocks(); b++) {
      node.put(
          "hydro",
          plant,
          "outflow",
          b,
          new Sum()
              .add(node.get("hydro", plant, "turbined", b), 1)
              .add(node.get("hydro", plant, "spilled", b), 1));
    }
  }

  private void balance() {
    FieldValues fields = fields(node, plant, WHOLE_STAGE);
    double floor = whole.prices().penalties().storageFloor().get(plant);
    double room =
        Math.min(
                fields.number("max_storage", given.maxStorage()),
                whole.scales().storage().get(plant))
            - floor;
    Sum end =
        node.put(
            "hydro", plant, "storage", WHOLE_STAGE, node.column(0, room, tau * unit).plus(floor));
    TreeNode parent = node.parent;
    Sum start =
        parent == null
            ? new Sum().plus(whole.problem().hydro().get(plant).initialStorage())
            : parent.get("hydro", plant, "storage", WHOLE_STAGE);
    Sum mean = new Sum().add(start, 0.5).add(end, 0.5);
    double least = fields.number("min_storage", given.minStorage());
    node.limit(end, least > floor ? least : 0, INFINITY, tau * unit, penalty, 0);
    FieldValues river = node.fields(whole.row("hydro", plant), WHOLE_STAGE);
    double asked = river.number("withdrawal", given.withdrawal());
    double unmet = river.number("withdrawal_cost", Double.NaN);
    for (int span : spans()) {
      Sum withdrawn = new Sum().plus(asked);
      if (asked > 0 && !Double.isNaN(unmet)) {
        withdrawn = node.column(0, asked, unit);
        node.cost.add(new Sum().plus(asked).add(withdrawn, -1), tau * node.share(span) * unmet);
      }
      // In flow: what comes less what goes.
      Sum net =
          arriving(span)
              .plus(node.random.get(plant) - fields.number("evaporation", given.evaporation()))
              .add(withdrawn, -1)
              .add(mean, -fields.number("evaporation_per_storage", 0))
              .add(during(node, "hydro", plant, "outflow", span), -1);
      Sum madeUp = node.column(0, INFINITY, tau * unit);
      node.cost.add(
          madeUp, node.share(span) * whole.prices().penalties().missingWater(node.step, plant));
      node.program.zero(new Sum().add(start, 1).add(net, tau).add(madeUp, 1).add(end, -1));
    }
    for (ResolvedElement plane : planes(node, plant)) {
      for (int b = 0; b < node.blocks(); b++) {
        Sum height =
            new Sum()
                .plus(plane.number("intercept", 0))
                .add(mean, plane.number("per_storage", 0))
                .add(node.get("hydro", plant, "turbined", b), plane.number("per_turbined", 0))
                .add(node.get("hydro", plant, "spilled", b), plane.number("per_spilled", 0));
        node.within(
            height.add(node.get("hydro", plant, "generation", b), -1),
            0,
            INFINITY,
            whole.scales().power(),
            node.share(b) * whole.prices().plane(node.step, plant),
            0);
      }
    }
  }

  /** The flow that other plants and waterways bring, less what waterways take. */
  private Sum arriving(int span) {
    Sum flow = new Sum();
    for (int other = 0; other < node.stage.hydro().size(); other++) {
      ResolvedElement element = whole.row("hydro", other);
      String sent = element.row("spill_to") < 0 ? "outflow" : "turbined";
      if (element.row("spill_to") == plant) {
        flow.add(during(node, "hydro", other, "spilled", span), 1);
      }
      if (whole.problem().hydro().get(other).downstream() == plant) {
        flow.add(
            element.constant("travel_hours", 0) > 0
                ? delayed(element, sent)
                : during(node, "hydro", other, sent, span),
            1);
      }
    }
    for (ResolvedElement way : whole.all("waterways")) {
      flow.add(
          during(node, "waterways", way.index(), "flow", span),
          (way.row("to") == plant ? 1 : 0) - (way.row("from") == plant ? 1 : 0));
    }
    return flow;
  }

  /** The mean, over this stage, of the flow that left a plant its travel time earlier. */
  private Sum delayed(ResolvedElement above, String sent) {
    double hours = node.stage.hours();
    // Times are in hours before the end of this stage; the water that arrives left between these.
    double latest = above.number("travel_hours", 0);
    double earliest = latest + hours;
    Sum flow = new Sum();
    double end = 0;
    for (int t = node.step; t >= 0; t--) {
      double start = end + whole.problem().stage(t).hours();
      flow.add(
          node.at(t).mean("hydro", above.index(), sent),
          Math.max(0, Math.min(start, earliest) - Math.max(end, latest)) / hours);
      end = start;
    }
    return flow.plus(
        above.constant("past_outflow", 0) * Math.max(0, earliest - Math.max(end, latest)) / hours);
  }
}
