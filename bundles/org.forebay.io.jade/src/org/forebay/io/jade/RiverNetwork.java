package org.forebay.io.jade;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.fitting.Note;
import org.forebay.io.jade.folder.JadeFile;
import org.forebay.io.jade.folder.JadeRow;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Studies;
import org.forebay.model.plants.Balance;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.Waterway;

/**
 * Reservoirs, junctions, stations and arcs, as hydro plants and waterways. A junction with one
 * station is one plant, under the station's name. Any other station is fed by a waterway, so that
 * its spill can differ between blocks.
 */
final class RiverNetwork {
  /** The MWh that a hm³ gives at 1 MW per m³/s. */
  static final double MWH_PER_HM3 = 1e6 / 3600;

  /** JADE's defaults for flow below and above a limit, in $/MWh. */
  static final double LB_PENALTY = 500;

  static final double UB_PENALTY = 50;

  private static final String SEA = "SEA";
  private static final String HEAD = "HEAD_WATER_FROM";
  private static final String TAIL = "TAIL_WATER_TO";
  private static final String NAME = "GENERATOR";

  private final JadeStudy made;
  private final List<JadeRow> stations;
  private final List<JadeRow> arcs;

  /** The plant of each reservoir and junction, by key. */
  private final Map<String, HydroPlant> nodes = new LinkedHashMap<>();

  private final double shortfallCost;
  private final double excessCost;

  RiverNetwork(JadeStudy made, List<String> reservoirs, Outages outages) {
    this.made = made;
    JadeFile stationFile = made.folder.required("hydro_stations.csv");
    stations =
        stationFile.rows(
            "GENERATOR,HEAD_WATER_FROM,TAIL_WATER_TO,POWER_SYSTEM_NODE,CAPACITY,SPECIFIC_POWER,SPILLWAY_MAX_FLOW",
            List.of("OM_COST", "OVERSPILL_PENALTY"));
    JadeFile arcFile = made.folder.required("hydro_arcs.csv");
    arcs = arcFile.rows("ORIG,DEST,MIN_FLOW,MAX_FLOW", List.of("LB_PENALTY", "UB_PENALTY"));
    JadeStudy.requireDistinct(stations, row -> row.text(NAME));
    JadeStudy.requireDistinct(arcs, RiverNetwork::arcName);
    double power = reservoirs.stream().mapToDouble(this::powerBelow).max().orElse(0);
    shortfallCost =
        JadeStudy.tidy(made.run.amount("LB flow penalty", LB_PENALTY) * power * MWH_PER_HM3);
    excessCost =
        JadeStudy.tidy(made.run.amount("UB flow penalty", UB_PENALTY) * power * MWH_PER_HM3);
    reservoirs.forEach(name -> nodes.put(JadeRow.key(name), addPlant(name, Balance.STAGE)));
    stations.forEach(row -> addJunctions(row, HEAD, TAIL));
    arcs.forEach(row -> addJunctions(row, "ORIG", "DEST"));
    Set<HydroPlant> generating = new HashSet<>();
    stations.forEach(row -> generating.add(addStation(row, outages)));
    for (JadeRow row : arcs) {
      Waterway way = addWaterway(arcName(row), node(row.text("ORIG")), node(row.text("DEST")));
      way.setMinFlow(row.amountOr("MIN_FLOW", 0));
      if (way.getMinFlow() > row.limit("MAX_FLOW")) {
        throw row.fault("MIN_FLOW is above MAX_FLOW");
      }
      if (way.getMinFlow() > 0) {
        way.setShortfallCost(penalty(row, "LB_PENALTY", shortfallCost));
      }
      limit(way, row.limit("MAX_FLOW"), penalty(row, "UB_PENALTY", excessCost));
    }
    nodes.values().stream().filter(plant -> !generating.contains(plant)).forEach(this::closeSpill);
    placeInAreas();
    made.note(
        Note.read(
            stationFile.name(),
            stations.size()
                + " stations. One that is alone at a junction takes its place and its inflow; the plant's gauge names the junction"));
    made.note(
        Note.read(
            arcFile.name(),
            String.format(
                Locale.ROOT,
                "%d waterways. Unless its row says otherwise, flow below a limit costs %.0f $/hm³ and flow above one %.0f: the run's penalties at %.4g MW per m³/s",
                arcs.size(),
                shortfallCost,
                excessCost,
                power)));
  }

  private static String arcName(JadeRow arc) {
    return arc.text("ORIG") + " -> " + arc.text("DEST");
  }

  /** The plant of a reservoir or junction; null for the sea, or a name that the river lacks. */
  @Nullable
  HydroPlant node(String name) {
    return nodes.get(JadeRow.key(name));
  }

  /** MW per m³/s, summed over every station that a node's water can reach. */
  double powerBelow(String name) {
    Set<String> reached = new HashSet<>();
    reach(JadeRow.key(name), reached);
    return stations.stream()
        .filter(row -> reached.contains(JadeRow.key(row.text(HEAD))))
        .mapToDouble(row -> row.amount("SPECIFIC_POWER"))
        .sum();
  }

  private void reach(String key, Set<String> reached) {
    if (reached.add(key)) {
      leaving(stations, HEAD, key).forEach(row -> reach(JadeRow.key(row.text(TAIL)), reached));
      leaving(arcs, "ORIG", key).forEach(row -> reach(JadeRow.key(row.text("DEST")), reached));
    }
  }

  private static List<JadeRow> leaving(List<JadeRow> rows, String column, String node) {
    return rows.stream().filter(row -> row.text(column).equalsIgnoreCase(node)).toList();
  }

  private void addJunctions(JadeRow row, String from, String to) {
    if (row.text(from).equalsIgnoreCase(SEA) || row.text(from).equalsIgnoreCase(row.text(to))) {
      throw row.fault("water cannot flow from " + row.text(from) + " to " + row.text(to));
    }
    for (String name : List.of(row.text(from), row.text(to))) {
      if (!name.equalsIgnoreCase(SEA) && node(name) == null) {
        if (leaving(stations, HEAD, name).isEmpty() && leaving(arcs, "ORIG", name).isEmpty()) {
          throw row.fault(
              to,
              Words.quote(name)
                  + " is no reservoir, and no arc or station leaves it; a river ends in SEA");
        }
        nodes.put(JadeRow.key(name), addPlant(name, Balance.BLOCK));
      }
    }
  }

  private HydroPlant addPlant(String name, Balance balance) {
    HydroPlant plant = PlantsFactory.eINSTANCE.createHydroPlant();
    plant.setName(name);
    plant.setBalance(balance);
    plant.setProductivity(0);
    plant.setMaxTurbined(0);
    made.system.getHydroPlants().add(plant);
    Studies.ensureCondition(made.study, plant);
    return plant;
  }

  private HydroPlant addStation(JadeRow row, Outages outages) {
    HydroPlant head = Objects.requireNonNull(node(row.text(HEAD)));
    HydroPlant tail = node(row.text(TAIL));
    String name = row.text(NAME);
    double power = row.amount("SPECIFIC_POWER");
    double upkeep = row.amountOr("OM_COST", 0);
    double spillway = row.limit("SPILLWAY_MAX_FLOW");
    double overspill = penalty(row, "OVERSPILL_PENALTY", excessCost);
    boolean merged =
        head.getBalance() == Balance.BLOCK
            && upkeep == 0
            && leaving(stations, HEAD, row.text(HEAD)).size() == 1;
    HydroPlant plant = merged ? head : addPlant(name, Balance.BLOCK);
    plant.setName(node(name) == null || node(name) == plant ? name : name + " station");
    plant.setArea(made.area(row, "POWER_SYSTEM_NODE"));
    plant.setProductivity(power);
    plant.setMaxTurbined(Double.POSITIVE_INFINITY);
    made.setByBlock(plant, "max_generation", outages.left(name, row.amount("CAPACITY")));
    if (leadsTo(tail, plant)) {
      throw row.fault("its tail water comes back to it through other stations");
    }
    plant.setDownstream(tail);
    if (merged) {
      plant.setGauge(row.text(HEAD));
    } else {
      addWaterway(name + " intake", head, plant)
          .setCost(JadeStudy.tidy(upkeep * power * MWH_PER_HM3));
    }
    if (upkeep > 0) {
      // The intake charges the O&M cost, so spill has to go round it.
      limit(addWaterway(name + " spillway", head, tail), spillway, overspill);
      plant.setMaxSpill(0);
      plant.setExcessCost(dearerThan(overspill));
    } else if (Double.isFinite(spillway)) {
      plant.setMaxSpill(spillway);
      plant.setExcessCost(overspill);
    }
    return plant;
  }

  private static boolean leadsTo(@Nullable HydroPlant from, HydroPlant to) {
    return from != null && (from == to || leadsTo(from.getDownstream(), to));
  }

  /** In $/hm³. A row's own penalty is per 1000 m³, and -1 stands for the run's. */
  private static double penalty(JadeRow row, String column, double usual) {
    return row.gives(column) && row.number(column) != -1 ? 1000 * row.amount(column) : usual;
  }

  private Waterway addWaterway(String name, @Nullable HydroPlant from, @Nullable HydroPlant to) {
    Waterway way = PlantsFactory.eINSTANCE.createWaterway();
    way.setName(name);
    way.setFrom(from);
    way.setTo(to);
    made.system.getWaterways().add(way);
    return way;
  }

  private static void limit(Waterway way, double most, double cost) {
    if (Double.isFinite(most)) {
      way.setMaxFlow(most);
      way.setExcessCost(cost);
    }
  }

  private double dearerThan(double cost) {
    return 2 * Math.max(cost, excessCost);
  }

  /**
   * JADE's nodes have no spill of their own. It is sent where a waterway goes, at a higher price,
   * and so is never of use. With no such waterway it is a violation.
   */
  private void closeSpill(HydroPlant plant) {
    plant.setMaxSpill(0);
    for (Waterway way : made.system.getWaterways()) {
      if (way.getFrom() == plant && way.getCost() == 0 && !leadsTo(way.getTo(), plant)) {
        plant.setDownstream(way.getTo());
        plant.setExcessCost(dearerThan(way.getExcessCost() instanceof Double cost ? cost : 0));
        return;
      }
    }
  }

  /** A plant that gives no power is listed in the area of a station on its river. */
  private void placeInAreas() {
    List<HydroPlant> plants = made.system.getHydroPlants();
    for (HydroPlant plant : plants) {
      if (plant.getArea() == null) {
        plant.setArea(
            plants.stream()
                .filter(
                    other ->
                        other.getArea() != null && (leadsTo(plant, other) || leadsTo(other, plant)))
                .map(HydroPlant::getArea)
                .findFirst()
                .orElse(made.system.getAreas().getFirst()));
      }
    }
  }
}
