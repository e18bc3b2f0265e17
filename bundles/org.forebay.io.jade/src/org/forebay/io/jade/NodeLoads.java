package org.forebay.io.jade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.io.jade.folder.JadeFile;
import org.forebay.io.jade.folder.JadeRow;
import org.forebay.io.jade.folder.WeeklyRows;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.DemandFactor;
import org.forebay.model.plants.Market;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.Renewable;

/** The nodes, with their demand and fixed generation. */
final class NodeLoads {
  private final JadeStudy made;

  /** MW by node, stage and block, as the file gives it. */
  private final List<double[][]> gross = new ArrayList<>();

  /** That of the study: never negative, and with the fixed stations that take power. */
  private final List<double[][]> load = new ArrayList<>();

  NodeLoads(JadeStudy made, Outages outages) {
    this.made = made;
    JadeFile file = made.folder.required("demand.csv");
    for (WeeklyRows rows : byNode(file, made.blocks)) {
      Area area = PlantsFactory.eINSTANCE.createArea();
      area.setName(rows.byWeek().firstEntry().getValue().text("NODE"));
      made.system.getAreas().add(area);
      double[][] demand =
          made.table((t, b) -> rows.at(made.weeks.get(t)).number(made.blocks.get(b)));
      gross.add(demand);
      load.add(made.table((t, b) -> Math.max(0, demand[t][b])));
      if (Stream.of(demand).flatMapToDouble(Arrays::stream).anyMatch(mw -> mw < 0)) {
        addRenewable(area.getName() + " negative demand", area, (t, b) -> -demand[t][b]);
      }
      Market surplus = PlantsFactory.eINSTANCE.createMarket();
      surplus.setName(area.getName() + " surplus");
      surplus.setArea(area);
      surplus.setMaxSellMw(Double.POSITIVE_INFINITY);
      made.system.getMarkets().add(surplus);
    }
    made.note(
        Note.read(
            file.name(),
            "in MW, for the areas "
                + Note.list(made.nodes())
                + "; surplus power is free, so each has a market that takes it at a price of 0"));
    made.folder
        .optional("fixed_generation.csv", "fixed_stations.csv")
        .ifPresentOrElse(
            fixed -> addFixed(fixed, outages),
            () ->
                made.note(
                    Note.read("fixed_generation.csv", "absent, so there is no fixed generation")));
    for (int node = 0; node < load.size(); node++) {
      setDemand(made.system.getAreas().get(node), load.get(node));
    }
  }

  static List<WeeklyRows> byNode(JadeFile demand, List<String> blocks) {
    Map<String, List<JadeRow>> nodes = new LinkedHashMap<>();
    for (JadeRow row : demand.rows("NODE,YEAR,WEEK", blocks)) {
      nodes.computeIfAbsent(JadeRow.key(row.text("NODE")), key -> new ArrayList<>()).add(row);
    }
    if (nodes.isEmpty()) {
      throw new BadInputException(demand.path(), "has no rows");
    }
    return nodes.values().stream()
        .map(rows -> WeeklyRows.of(demand.path(), " for " + rows.getFirst().text("NODE"), rows))
        .toList();
  }

  /** The demand in MW, of which a share may be shed. */
  double sheddable(int node, int stage, int block) {
    return Math.max(0, gross.get(node)[stage][block]);
  }

  double load(int node, int stage, int block) {
    return load.get(node)[stage][block];
  }

  private record Fixed(String name, int node, double[][] mw, boolean[][] listed) {}

  private void addFixed(JadeFile file, Outages outages) {
    boolean list = file.name().equalsIgnoreCase("fixed_generation.csv");
    Map<String, Fixed> stations = new LinkedHashMap<>();
    for (JadeRow row :
        list
            ? file.rows("STATION,NODE,YEAR,WEEK,LOADBLOCK,GENERATION")
            : file.rows("STATION,NODE,YEAR,WEEK", made.blocks)) {
      String name = row.text("STATION");
      int node = JadeRow.indexOf(row.text("NODE"), made.nodes());
      if (node < 0) {
        made.note(
            Note.ignored(
                file.name(),
                name
                    + ", whose node "
                    + row.text("NODE")
                    + " is not in demand.csv; JADE leaves it out too"));
        continue;
      }
      Fixed station =
          stations.computeIfAbsent(
              JadeRow.key(name) + "," + node,
              key ->
                  new Fixed(
                      name,
                      node,
                      made.table((t, b) -> 0),
                      new boolean[made.weeks.size()][made.blocks.size()]));
      made.forSelected(
          row,
          (t, b) -> {
            station.mw()[t][b] += row.number(list ? "GENERATION" : made.blocks.get(b));
            station.listed()[t][b] = true;
          });
    }
    for (Fixed station : stations.values()) {
      JadeStudy.ByBlock outage = outages.of(station.name());
      JadeStudy.ByBlock net =
          (t, b) -> station.listed()[t][b] ? station.mw()[t][b] - outage.at(t, b) : 0;
      Area area = made.system.getAreas().get(station.node());
      boolean shared =
          stations.values().stream()
                  .filter(other -> other.name().equalsIgnoreCase(station.name()))
                  .count()
              > 1;
      addRenewable(station.name() + (shared ? " " + area.getName() : ""), area, net);
      double[][] before = load.get(station.node());
      double[][] after = made.table((t, b) -> before[t][b] + Math.max(0, -net.at(t, b)));
      if (!Arrays.deepEquals(before, after)) {
        made.note(
            Note.read(
                file.name(),
                "where " + station.name() + " gives less than 0 MW, that is added to the demand"));
        load.set(station.node(), after);
      }
    }
    made.note(Note.read(file.name(), stations.size() + " stations, as renewables"));
  }

  private void addRenewable(String name, Area area, JadeStudy.ByBlock mw) {
    Renewable plant = PlantsFactory.eINSTANCE.createRenewable();
    plant.setName(name);
    plant.setArea(area);
    made.system.getRenewables().add(plant);
    made.setByBlock(plant, "available", (t, b) -> Math.max(0, mw.at(t, b)));
  }

  private void setDemand(Area area, double[][] mw) {
    IntToDoubleFunction mean = stage -> made.energy(stage, (t, b) -> mw[t][b]) / made.hours(stage);
    area.setDemand(made.profile(mean));
    for (int b = 0; b < made.blocks.size(); b++) {
      int block = b;
      DemandFactor factor = PlantsFactory.eINSTANCE.createDemandFactor();
      factor.setArea(area);
      factor.setByStage(
          made.byStage(t -> mean.applyAsDouble(t) > 0 ? mw[t][block] / mean.applyAsDouble(t) : 1));
      made.system.getLoadBlocks().get(b).getDemandFactors().add(factor);
    }
  }
}
