package org.forebay.io.jade;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.fitting.Note;
import org.forebay.io.jade.folder.JadeFile;
import org.forebay.io.jade.folder.JadeRow;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.DeficitTier;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.plants.UserConstraint;

/**
 * Lost load and demand response. A share of the demand is a deficit tier. A tranche in MW, or one
 * that draws on a weekly budget of energy, is a thermal plant, which a constraint can name.
 */
final class DemandResponse {
  private final JadeStudy made;
  private final NodeLoads loads;
  private final Map<List<?>, Offer> offers = new LinkedHashMap<>();
  private final Map<List<?>, Budget> budgets = new LinkedHashMap<>();

  /** One tranche of a sector at a node. */
  private static final class Offer {
    final String sector;
    final String name;
    final int node;
    final double[][] mw;
    final double[][] price;
    boolean absolute;

    Offer(JadeStudy made, String sector, String name, int node) {
      this.sector = sector;
      this.name = name;
      this.node = node;
      mw = made.table((t, b) -> 0);
      price = made.table((t, b) -> Double.NaN);
    }
  }

  /** The MWh that a sector may shed in some blocks of a week, at a further price. */
  private record Budget(String sector, int node, List<Integer> blocks, Tranches tranches) {}

  private DemandResponse(JadeStudy made, NodeLoads loads) {
    this.made = made;
    this.loads = loads;
  }

  static void add(JadeStudy made, NodeLoads loads) {
    made.folder
        .optional("demand_response.csv", "lost_load.csv")
        .ifPresentOrElse(
            new DemandResponse(made, loads)::read,
            () ->
                made.note(
                    Note.read(
                        "demand_response.csv", "absent, so any load that is shed is a violation")));
  }

  private void read(JadeFile file) {
    if (JadeRow.indexOf("MODE", file.header()) < 0) {
      for (JadeRow row : file.rows("NODE,ISLAND,SECTOR,SEGMENT,PROPORTION,BOUND,COST")) {
        offer(
            row,
            row.text("SEGMENT"),
            row.oneOf("NODE", made.nodes()),
            false,
            row.amount("PROPORTION") * row.amount("BOUND"),
            row.amount("COST"));
      }
    } else {
      for (JadeRow row :
          file.rows("SECTOR,TRANCHE,NODE,YEAR,WEEK,LOADBLOCK,MODE,TYPE,BOUND,PRICE")) {
        boolean power = row.oneOf("MODE", List.of("power", "energy")) == 0;
        boolean absolute = row.oneOf("TYPE", List.of("absolute", "proportional")) == 0;
        for (int node :
            IntStream.range(0, made.nodes().size())
                .filter(row.selection("NODE", made.nodes()))
                .toArray()) {
          if (power) {
            offer(
                row, row.text("TRANCHE"), node, absolute, row.amount("BOUND"), row.amount("PRICE"));
          } else {
            budget(file, row, node, absolute);
          }
        }
      }
    }
    Map<Offer, ThermalPlant> plants = new LinkedHashMap<>();
    offers.values().forEach(offer -> write(offer, plants));
    for (Budget budget : budgets.values()) {
      List<ThermalPlant> own =
          plants.entrySet().stream()
              .filter(entry -> covers(budget, entry.getKey()))
              .map(Map.Entry::getValue)
              .toList();
      if (own.isEmpty()) {
        made.note(
            Note.ignored(
                file.name(),
                "the energy tranches of "
                    + budget.sector()
                    + ", which has no power tranche at "
                    + made.nodes().get(budget.node())));
      } else {
        write(budget, own);
      }
    }
    made.note(
        Note.read(
            file.name(),
            made.system.getDeficitTiers().size()
                + " deficit tiers, in the order of the rows"
                + (plants.isEmpty()
                    ? ""
                    : "; as thermal plants, since they are in MW or have an energy limit: "
                        + Note.list(
                            plants.values().stream().map(ThermalPlant::getName).toList()))));
  }

  private void offer(
      JadeRow row, String name, int node, boolean absolute, double bound, double price) {
    String sector = row.text("SECTOR");
    Offer offer =
        offers.computeIfAbsent(
            List.of(JadeRow.key(sector), JadeRow.key(name), node),
            key -> new Offer(made, sector, name, node));
    offer.absolute |= absolute;
    made.forSelected(
        row,
        (t, b) -> {
          if (!Double.isNaN(offer.price[t][b])) {
            throw row.fault(
                "an earlier line gives "
                    + sector
                    + " "
                    + name
                    + " at "
                    + made.nodes().get(node)
                    + " in "
                    + made.weeks.get(t));
          }
          offer.mw[t][b] = absolute ? bound : bound * loads.sheddable(node, t, b);
          offer.price[t][b] = price;
        });
  }

  private void budget(JadeFile file, JadeRow row, int node, boolean absolute) {
    String sector = row.text("SECTOR");
    List<Integer> blocks =
        IntStream.range(0, made.blocks.size())
            .filter(row.selection("LOADBLOCK", made.blocks))
            .boxed()
            .toList();
    Budget budget =
        budgets.computeIfAbsent(
            List.of(JadeRow.key(sector), node, blocks),
            key -> new Budget(sector, node, blocks, new Tranches()));
    for (int stage :
        IntStream.range(0, made.weeks.size()).filter(row.stages(made.weeks)).toArray()) {
      // An absolute bound is in GWh.
      double unit =
          absolute
              ? 1000
              : made.energy(stage, (t, b) -> blocks.contains(b) ? loads.sheddable(node, t, b) : 0);
      budget.tranches().add(stage, unit * row.amount("BOUND"), row.amount("PRICE"));
    }
    if (!absolute) {
      made.note(
          Note.approximated(
              file.name(),
              "a proportional energy tranche is that share of the blocks' MWh; JADE multiplies by their hours once more"));
    }
  }

  private static boolean covers(Budget budget, Offer offer) {
    return budget.node() == offer.node && budget.sector().equalsIgnoreCase(offer.sector);
  }

  private void write(Offer offer, Map<Offer, ThermalPlant> plants) {
    Area area = made.system.getAreas().get(offer.node);
    double usual =
        Stream.of(offer.price)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    JadeStudy.ByBlock price = (t, b) -> Double.isNaN(offer.price[t][b]) ? usual : offer.price[t][b];
    if (offer.absolute || budgets.values().stream().anyMatch(budget -> covers(budget, offer))) {
      plants.put(
          offer,
          made.addThermal(
              offer.sector + " " + offer.name + " " + area.getName(),
              area,
              (t, b) -> offer.mw[t][b],
              price));
      return;
    }
    DeficitTier tier = PlantsFactory.eINSTANCE.createDeficitTier();
    tier.setArea(area);
    made.system.getDeficitTiers().add(tier);
    made.setByBlock(
        tier,
        "depth",
        (t, b) ->
            offer.mw[t][b] > 0 ? JadeStudy.tidy(offer.mw[t][b] / loads.load(offer.node, t, b)) : 0);
    made.setByBlock(tier, "cost", price);
  }

  /** The constraints are on mean MW. The last has no penalty of its own: it ends the budget. */
  private void write(Budget budget, List<ThermalPlant> plants) {
    Tranches tranches = budget.tranches();
    String name =
        budget.sector()
            + " "
            + made.nodes().get(budget.node())
            + " "
            + budget.blocks().stream().map(made.blocks::get).collect(Collectors.joining("+"));
    for (int step = 0; step <= tranches.count(); step++) {
      int k = step;
      boolean last = k == tranches.count();
      if (last ? k > 0 : tranches.rises(k)) {
        UserConstraint constraint =
            made.addConstraint(
                name + (last ? " energy limit" : " energy " + (k + 1)),
                plants,
                TermQuantity.GENERATION,
                (t, b) -> budget.blocks().contains(b) ? 1 : 0);
        made.set(
            constraint,
            "max",
            t ->
                tranches.offers(t)
                    ? tranches.start(t, k) / made.hours(t)
                    : Double.POSITIVE_INFINITY);
        if (!last) {
          made.set(constraint, "penalty", t -> tranches.rise(t, k) * made.hours(t));
        }
      }
    }
  }
}
