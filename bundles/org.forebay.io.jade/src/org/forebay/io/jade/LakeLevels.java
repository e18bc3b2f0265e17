package org.forebay.io.jade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.files.NumberText;
import org.forebay.fitting.Note;
import org.forebay.io.jade.folder.JadeFile;
import org.forebay.io.jade.folder.JadeRow;
import org.forebay.io.jade.folder.WeeklyRows;
import org.forebay.model.Numbers;
import org.forebay.model.Studies;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.plants.UserConstraint;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.TerminalCuts;

/**
 * The reservoirs' limits, and the value of what they hold at the end. JADE's levels are negative in
 * contingent storage, so a study's storage is the level plus the greatest depth of that storage.
 */
final class LakeLevels {
  private final JadeStudy made;
  private final RiverNetwork river;

  /** By the reservoir's name, in hm³. */
  private final Map<String, Double> depths = new LinkedHashMap<>();

  LakeLevels(JadeStudy made, Outages outages) {
    this.made = made;
    JadeFile file = made.folder.required("reservoirs.csv");
    List<JadeRow> rows = file.rows("RESERVOIR,INFLOW_REGION,INI_STATE", List.of("CAPACITY"));
    if (rows.isEmpty()) {
      throw new BadInputException(file.path(), "has no rows");
    }
    JadeStudy.requireDistinct(rows, row -> row.text("RESERVOIR"));
    river =
        new RiverNetwork(made, rows.stream().map(row -> row.text("RESERVOIR")).toList(), outages);
    JadeFile limits = made.folder.required("reservoir_limits.csv");
    WeeklyRows weekly = limits.weekly();
    Set<String> used = new HashSet<>();
    rows.forEach(row -> addReservoir(row, weekly, used));
    made.note(
        Note.read(
            file.name(),
            rows.size() + " reservoirs in hm³, with the weekly limits of " + limits.name()));
    if (rows.getFirst().has("CAPACITY")) {
      made.note(Note.ignored(file.name(), "CAPACITY; as in JADE, " + limits.name() + " gives it"));
    }
    List<String> unused =
        limits.headingsAfter(2).stream().filter(name -> !used.contains(JadeRow.key(name))).toList();
    if (!unused.isEmpty()) {
      made.note(
          Note.ignored(
              limits.name(),
              "columns that match no reservoir or tranche: " + String.join(", ", unused)));
    }
  }

  RiverNetwork river() {
    return river;
  }

  private void addReservoir(JadeRow row, WeeklyRows limits, Set<String> used) {
    String name = row.text("RESERVOIR");
    HydroPlant plant = Objects.requireNonNull(river.node(name));
    Tranches tranches = new Tranches();
    double[] floors = new double[made.weeks.size()];
    for (int t = 0; t < floors.length; t++) {
      JadeRow week = limits.at(made.weeks.get(t));
      for (int k = 1; week.has(name + " MIN_" + k + "_LEVEL"); k++) {
        String level = name + " MIN_" + k + "_LEVEL";
        String penalty = name + " MIN_" + k + "_PENALTY";
        used.addAll(List.of(JadeRow.key(level), JadeRow.key(penalty)));
        if (week.number(level) > floors[t]) {
          throw week.fault(
              level, "must not be above " + (k == 1 ? "0" : "the level of the tranche before"));
        }
        // JADE bounds the last tranche only through the lowest level.
        boolean last = !week.has(name + " MIN_" + (k + 1) + "_LEVEL");
        tranches.add(
            t,
            last ? Double.POSITIVE_INFINITY : floors[t] - week.number(level),
            week.amount(penalty));
        floors[t] = week.number(level);
      }
    }
    double depth = 0 - Arrays.stream(floors).min().orElseThrow();
    depths.put(name, depth);
    used.add(JadeRow.key(name + " MAX_LEVEL"));
    made.set(
        plant,
        "max_storage",
        t -> depth + limits.at(made.weeks.get(t)).amount(name + " MAX_LEVEL"));
    made.set(plant, "min_storage", t -> depth + floors[t]);
    if (row.number("INI_STATE") < -depth) {
      throw row.fault(
          "INI_STATE", "is below the reservoir's lowest level, " + NumberText.format(0 - depth));
    }
    Studies.ensureCondition(made.study, plant)
        .setInitialStorage(JadeStudy.tidy(depth + row.number("INI_STATE")));
    if (depth > 0) {
      IntStream.range(0, tranches.count())
          .filter(tranches::rises)
          .forEach(
              k -> {
                UserConstraint below =
                    made.addConstraint(
                        name + " contingent " + (k + 1),
                        List.of(plant),
                        TermQuantity.STORAGE,
                        (t, b) -> 1);
                made.set(below, "min", t -> Math.max(0, depth - tranches.start(t, k)));
                made.set(below, "penalty", t -> tranches.rise(t, k));
              });
      made.note(
          Note.read(
              "contingent storage",
              name
                  + " holds JADE's level plus "
                  + NumberText.format(depth)
                  + " hm³; constraints charge the penalties each week"));
    }
  }

  /** The cost is the value of the table's whole energy less that of the energy held, or 0. */
  void addTerminalValues() {
    JadeFile file = made.folder.required("terminal_water_value.csv");
    List<Double> values = new ArrayList<>();
    List<Double> atZero = new ArrayList<>();
    double energy = 0;
    double worth = 0;
    for (JadeRow row : file.rows("STORED_ENERGY,VALUE")) {
      double mwh = 1000 * row.amount("STORED_ENERGY");
      double value = row.amount("VALUE");
      if (mwh < energy || !values.isEmpty() && value > values.getLast()) {
        throw row.fault("down the table, the energy must rise and its value fall");
      }
      values.add(value);
      atZero.add(worth - energy * value);
      worth += (mwh - energy) * value;
      energy = mwh;
    }
    values.add(0.0);
    atZero.add(worth);
    TerminalCuts cuts = StudiesFactory.eINSTANCE.createTerminalCuts();
    double contingent = 0;
    for (Map.Entry<String, Double> lake : depths.entrySet()) {
      double mwhPerHm3 = river.powerBelow(lake.getKey()) * RiverNetwork.MWH_PER_HM3;
      contingent += mwhPerHm3 * lake.getValue();
      cuts.getSlopes()
          .add(
              Studies.row(
                  Objects.requireNonNull(river.node(lake.getKey())),
                  Numbers.of(
                      values.stream().map(value -> JadeStudy.tidy(-value * mwhPerHm3)).toList())));
    }
    double[] intercepts = new double[values.size()];
    for (int k = 0; k < intercepts.length; k++) {
      intercepts[k] = JadeStudy.tidy(worth - atZero.get(k) + values.get(k) * contingent);
    }
    cuts.setIntercepts(Numbers.of(intercepts));
    made.study.setTerminalCuts(cuts);
    made.note(Note.read(file.name(), "as terminal cuts on the energy that the reservoirs hold"));
  }
}
