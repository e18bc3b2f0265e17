package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.forebay.files.BadInputException;
import org.forebay.io.newave.deck.Configuration.Ree;
import org.forebay.io.newave.deck.Hydro.Dated;

/** Reads ree.dat, confhd.dat, exph.dat and dsvagua.dat, and joins them with the registry. */
final class HydroFiles {
  private static final YearTable.Layout FLOWS = new YearTable.Layout(10, 7, 7);

  private final DeckFiles files;
  private final General general;
  private final Map<Integer, Hydro> plants = new LinkedHashMap<>();

  private HydroFiles(DeckFiles files, General general) {
    this.files = files;
    this.general = general;
  }

  static Map<Integer, Hydro> read(
      DeckFiles files, General general, Switches switches, Map<Integer, Ree> rees) {
    HydroFiles reader = new HydroFiles(files, general);
    reader.readConfiguration(rees, switches.seasonal());
    Collection<Hydro> plants = reader.plants.values();
    if (files.hasText(Role.MODIF) || plants.stream().anyMatch(plant -> plant.row().modified())) {
      Modifications.apply(files, reader.plants);
    }
    if (files.hasText(Role.EXPH)
        || plants.stream().anyMatch(plant -> plant.row().status().matches("EE|NE"))) {
      reader.readExpansion();
    }
    if (files.enabled(Role.DSVAGUA, switches.withdrawals())) {
      reader.readDiversions();
    }
    reader.switchOff(
        Dated.TURBMAXT, switches.turbineLimits() == 0 || switches.turbineLimits() == 3);
    reader.switchOff(
        Dated.TURBMINT, switches.turbineLimits() == 0 || switches.turbineLimits() == 2);
    reader.switchOff(Dated.VAZMINT, !switches.minOutflow());
    reader.switchOff(Dated.VAZMAXT, !switches.maxOutflow());
    if (!switches.minOutflow()) {
      plants.forEach(plant -> plant.data.minFlow = 0);
      files.ignored(Role.HIDR, "minimum outflows, switched off in " + files.name(Role.DGER));
    }
    if (!switches.storageByPlant()) {
      List<Ree> order = List.copyOf(rees.values());
      for (Hydro plant : plants) {
        Ree ree = plant.row().ree();
        plant.initialShare =
            plant.isReservoir() ? switches.initialShare(order.indexOf(ree), ree.name()) : 0;
      }
      files.approximated(
          Role.DGER,
          "initial storage is given by REE; each of its reservoirs starts at that share of its useful volume");
    }
    return reader.plants;
  }

  /** Before there were REEs, each subsystem was one. */
  static Map<Integer, Ree> rees(DeckFiles files, Market market) {
    Map<Integer, Ree> rees = new LinkedHashMap<>();
    if (!files.has(Role.REE) && !files.lists(Role.REE) && files.has(Role.ARQUIVOS)) {
      market
          .subsystems()
          .forEach(
              own ->
                  rees.put(
                      own.code(), new Ree(own.code(), own.name(), own.code(), Optional.empty())));
      return rees;
    }
    for (Line line : files.text(Role.REE).header(3).rows()) {
      int code = line.integer(2, 4, "an REE");
      if (!line.isBlank(5, 5)) {
        throw line.fault(5, 15, "the name starts before column 6; are the columns shifted?");
      }
      Optional<YearMonth> from =
          line.isBlank(23, 31) ? Optional.empty() : Optional.of(line.month(24));
      rees.put(code, new Ree(code, line.text(6, 15), market.subsystemAt(line, 19, 21), from));
    }
    return rees;
  }

  private void readConfiguration(Map<Integer, Ree> rees, Set<Dated> seasonal) {
    Registry registry = new Registry(files.describe(Role.HIDR), files.bytes(Role.HIDR));
    List<Line> lines = files.text(Role.CONFHD).header(2).rows();
    for (Line line : lines) {
      Configuration row = Configuration.read(line, rees, general);
      if (plants.put(
              row.code(), new Hydro(row, registry.plant(row.code(), row.name()), general, seasonal))
          != null) {
        throw line.fault("plant " + row.code() + " is repeated");
      }
    }
    if (plants.isEmpty()) {
      throw new BadInputException(files.describe(Role.CONFHD), "line 3", "there are no plants");
    }
    for (Line line : lines) {
      int next = line.integer(26, 29, "the downstream plant");
      for (int steps = 0; next != 0; steps++) {
        Hydro below = plants.get(next);
        if (below == null || steps > plants.size()) {
          throw line.fault(
              26,
              29,
              below == null
                  ? "the river leads to plant " + next + ", which is not in the configuration"
                  : "the river runs in a loop");
        }
        next = below.row().downstream();
      }
    }
    files.read(
        Role.HIDR,
        "records of "
            + registry.recordBytes()
            + " bytes; gauges and downstream plants are those of "
            + files.name(Role.CONFHD));
  }

  private void switchOff(Dated key, boolean off) {
    boolean had = false;
    for (Hydro plant : plants.values()) {
      had |= off && plant.clear(key);
    }
    if (had) {
      files.ignored(Role.MODIF, key + " records, switched off in " + files.name(Role.DGER));
    }
  }

  private void readExpansion() {
    TextFile file = files.text(Role.EXPH).header(3);
    List<String> skipped = new ArrayList<>();
    while (file.hasNext()) {
      List<Line> lines = file.rows();
      if (lines.isEmpty()) {
        continue;
      }
      Hydro plant = plants.get(lines.getFirst().integer(1, 4, "a plant"));
      if (plant == null || !plant.row().status().matches("EE|NE")) {
        skipped.add(lines.getFirst().text(1, 17));
        continue;
      }
      for (Line line : lines) {
        if (!line.isBlank(19, 25)) {
          plant.filling =
              new Hydro.Filling(
                  line.month(19),
                  line.integer(32, 33, "a number of months", 0),
                  line.share(38, 42, "the share filled"));
        }
        if (!line.isBlank(44, 59)) {
          int group =
              line.isBlank(64, 65)
                  ? 0
                  : line.integer(64, 65, "a group", 1, Registration.GROUPS) - 1;
          double rated = plant.data.unitMw[group];
          double mw = line.number(53, 58, "the unit's power", rated);
          plant.newUnits.add(
              new Hydro.Unit(
                  line.month(45), mw, rated > 0 ? plant.data.unitFlow[group] * mw / rated : 0));
        }
      }
    }
    files.ignored(Role.EXPH, "plants that the configuration does not mark EE or NE", skipped);
  }

  private void readDiversions() {
    Set<String> unknown = new LinkedHashSet<>();
    TextFile file = files.text(Role.DSVAGUA).header(2);
    while (!file.closes()) {
      Line line = file.next();
      int year = line.integer(1, 4, "a year", 1900, 2200);
      Hydro plant = plants.get(line.integer(6, 9, "a plant"));
      if (plant == null) {
        unknown.add(line.text(6, 9));
      } else {
        YearTable row = new YearTable(line, general);
        row.put(String.valueOf(year), line, FLOWS);
        plant.diversions.add(row);
      }
    }
    files.ignored(Role.DSVAGUA, "rows of plants that are not in the configuration", unknown);
  }
}
