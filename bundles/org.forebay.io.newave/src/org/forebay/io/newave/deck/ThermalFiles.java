package org.forebay.io.newave.deck;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.forebay.files.BadInputException;
import org.forebay.io.newave.deck.Thermal.Change;
import org.forebay.io.newave.deck.Thermal.Key;
import org.forebay.solver.problem.Values;

/** Reads conft.dat, term.dat, clast.dat, expt.dat and manutt.dat. */
final class ThermalFiles {
  private static final YearMonth FOR_EVER = YearMonth.of(9999, 12);

  private final DeckFiles files;
  private final General general;
  private final Map<Integer, Thermal> plants = new LinkedHashMap<>();

  private ThermalFiles(DeckFiles files, General general) {
    this.files = files;
    this.general = general;
  }

  static List<Thermal> read(DeckFiles files, General general, Switches switches, Market market) {
    ThermalFiles reader = new ThermalFiles(files, general);
    List<String> excluded = new ArrayList<>();
    for (Line line : files.text(Role.CONFT).header(2).rows()) {
      if (line.text(31, 32).equalsIgnoreCase("NC")) {
        excluded.add(line.text(7, 18));
        continue;
      }
      Thermal plant = new Thermal(line, market, general, switches);
      if (reader.plants.put(plant.code, plant) != null) {
        throw line.fault("plant " + plant.code + " is repeated");
      }
    }
    files.ignored(Role.CONFT, "plants marked NC", excluded);
    reader.readRegistry();
    reader.readCosts();
    if (files.hasText(Role.EXPT)
        || !reader.plants.values().stream().allMatch(Thermal::isExisting)) {
      reader.forEachRow(Role.EXPT, line -> line.integer(1, 4, "a plant"), ThermalFiles::change);
    }
    if (files.enabled(Role.MANUTT, switches.maintenanceYears() > 0)) {
      reader.forEachRow(
          Role.MANUTT, line -> (int) line.touching(18, 20, "a plant"), ThermalFiles::outage);
    }

    if (files.given(Role.ADTERM, switches)) {
      AdvanceDispatch.apply(
          files, general, market.blocks(), reader.plants, switches.adjustsAdvanceDispatch());
    }
    return List.copyOf(reader.plants.values());
  }

  private void forEachRow(
      Role role, Function<Line, Integer> code, BiConsumer<Thermal, Line> action) {
    Set<String> unknown = new LinkedHashSet<>();
    for (Line line : files.text(role).header(2).rows()) {
      Thermal plant = plants.get(code.apply(line));
      if (plant == null) {
        unknown.add(code.apply(line).toString());
      } else {
        action.accept(plant, line);
      }
    }
    files.ignored(role, "rows of plants that are not in the configuration", unknown);
  }

  private void readRegistry() {
    forEachRow(
        Role.TERM,
        line -> line.integer(2, 4, "a plant"),
        (plant, line) -> {
          plant.registered.put(Key.POTEF, line.number(20, 24, "the power"));
          plant.registered.put(Key.FCMAX, line.number(26, 29, "the capacity factor"));
          plant.registered.put(Key.TEIFT, 100 * line.share(32, 37, "the forced outage rate"));
          plant.registered.put(Key.IPTER, 100 * line.share(39, 44, "the planned outage rate"));
          plant.minimaMw =
              Values.from(13, k -> line.number(46 + 7 * k, 51 + 7 * k, "a minimum output", 0));
        });
    requireAll(Role.TERM, plant -> plant.minimaMw);
  }

  private void readCosts() {
    TextFile file = files.text(Role.CLAST).header(2);
    int years = general.lastYear() - general.start().getYear() + 1;
    for (Line line : file.rows()) {
      for (Thermal plant : ofClass(line)) {
        plant.costs =
            Values.from(
                years,
                k -> line.number(31 + 8 * k, 37 + 8 * k, "the cost of study year " + (k + 1)));
      }
    }
    requireAll(Role.CLAST, plant -> plant.costs);
    for (Line line : file.skip(2).rows()) {
      YearMonth from = line.isBlank(18, 24) ? general.start() : line.month(18);
      Change change =
          new Change(
              Key.COST,
              line.number(9, 15, "a cost"),
              from,
              line.isBlank(27, 33) ? FOR_EVER : line.month(27));
      ofClass(line).forEach(plant -> plant.changes.add(change));
    }
  }

  private List<Thermal> ofClass(Line line) {
    int costClass = line.integer(2, 5, "a cost class");
    return plants.values().stream().filter(plant -> plant.costClass == costClass).toList();
  }

  private void requireAll(Role role, Function<Thermal, Values> given) {
    for (Thermal plant : plants.values()) {
      if (given.apply(plant).size() == 0) {
        throw new BadInputException(
            files.describe(role),
            "plant " + plant.code + " " + plant.name(),
            "it is in " + files.name(Role.CONFT) + " but has no row here");
      }
    }
  }

  private static void change(Thermal plant, Line line) {
    Key key = Key.valueOf(line.keyword(6, 10, "POTEF", "FCMAX", "TEIFT", "IPTER", "GTMIN"));
    plant.changes.add(
        new Change(
            key,
            line.number(12, 19, "a value"),
            line.month(21),
            line.isBlank(29, 35) ? FOR_EVER : line.month(29)));
  }

  private static void outage(Thermal plant, Line line) {
    int date = line.integer(41, 48, "a date as DDMMYYYY");
    try {
      LocalDate first = LocalDate.of(date % 10_000, date / 10_000 % 100, date / 1_000_000);
      plant.outages.add(
          new Thermal.Outage(
              first, line.integer(50, 52, "a number of days"), line.number(56, 62, "the power")));
    } catch (DateTimeException e) {
      throw line.fault(41, 48, "'" + line.text(41, 48) + "' is not a date as DDMMYYYY");
    }
  }
}
