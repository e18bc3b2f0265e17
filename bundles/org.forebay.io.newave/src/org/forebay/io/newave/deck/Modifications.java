package org.forebay.io.newave.deck;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.forebay.io.newave.deck.Hydro.Dated;
import org.forebay.solver.problem.Values;

/** Applies modif.dat: a keyword and free-format values a line, under the plant that USINA names. */
final class Modifications {
  private Modifications() {}

  static void apply(DeckFiles files, Map<Integer, Hydro> plants) {
    Map<String, Integer> unknown = new TreeMap<>();
    Set<String> skipped = new LinkedHashSet<>();
    Map<Hydro, List<Line>> records = new LinkedHashMap<>();
    List<Line> current = null;
    for (Line line : files.text(Role.MODIF).header(2).rows()) {
      if (keyword(line).equals("USINA")) {
        Hydro plant = plants.get(line.word(1, "a plant", 1, 9999));
        if (plant == null || !plant.row().modified()) {
          skipped.add(line.words().get(1));
          current = new ArrayList<>();
        } else {
          current = records.computeIfAbsent(plant, unused -> new ArrayList<>());
        }
      } else if (line.text().startsWith("&") || line.text().startsWith("*")) {
        continue;
      } else if (current == null || !keyword(line).matches("[A-Z][A-Z_]+")) {
        throw line.fault(
            2,
            9,
            "expected "
                + (current == null ? "USINA" : "a keyword")
                + ", found '"
                + keyword(line)
                + "'");
      } else {
        current.add(line);
      }
    }
    records.forEach(
        (plant, lines) -> {
          // Dated volumes are shares of the useful volume, so that is settled first.
          List<Line> rest = new ArrayList<>(lines);
          rest.removeIf(line -> changeRegistry(plant.data, line));
          rest.removeIf(line -> changeFromMonth(plant, line));
          rest.stream()
              .map(Modifications::label)
              .forEach(key -> unknown.put(key, unknown.getOrDefault(key, 0) + 1));
        });
    unknown.forEach((key, count) -> files.ignored(Role.MODIF, key + " records (" + count + ")"));
    files.ignored(
        Role.MODIF,
        "changes to plants that the configuration lacks or does not mark as modified",
        skipped);
  }

  private static String keyword(Line line) {
    return line.words().getFirst().toUpperCase(Locale.ROOT);
  }

  private static String year(Line line) {
    return line.words().size() > 2 ? line.words().get(2).toUpperCase(Locale.ROOT) : "";
  }

  private static String label(Line line) {
    return keyword(line) + (year(line).equals("PRE") ? " pre-study" : "");
  }

  private static boolean changeRegistry(Registration data, Line line) {
    switch (keyword(line)) {
      case "VOLMIN" -> data.minHm3 = volume(data, line, 1);
      case "VOLMAX" -> data.maxHm3 = volume(data, line, 1);
      case "VAZMIN" -> data.minFlow = line.word(1, "a flow");
      case "NUMCNJ" -> data.groups = line.word(1, "a number of groups", 0, Registration.GROUPS);
      case "NUMMAQ" -> data.units[group(line)] = line.word(1, "a number of units", 0, 999);
      case "POTEF", "POTEFE" -> data.unitMw[group(line)] = line.word(1, "a power");
      case "PRODESP" -> data.specificProductivity = line.word(1, "a specific productivity");
      case "TEIF" -> data.forcedOutagePercent = line.word(1, "a percentage");
      case "IP" -> data.plannedOutagePercent = line.word(1, "a percentage");
      case "PERDHIDR" -> data.loss = line.word(1, "a loss");
      case "COEFEVAP" ->
          data.evaporationMm[line.word(2, "a month", 1, 12) - 1] = line.word(1, "an evaporation");
      case "VOLCOTA" -> data.forebay = Values.from(5, k -> line.word(k + 1, "a coefficient"));
      case "COTAREA" -> data.area = Values.from(5, k -> line.word(k + 1, "a coefficient"));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean changeFromMonth(Hydro plant, Line line) {
    Optional<Dated> known =
        Arrays.stream(Dated.values()).filter(key -> key.name().equals(keyword(line))).findFirst();
    if (known.isEmpty() || year(line).equals("PRE")) {
      return false;
    }
    Dated key = known.get();
    int month = line.word(1, "a month", 1, 12);

    double value =
        key == Dated.VMAXT || key == Dated.VMINT
            ? volume(plant.data, line, 3)
            : line.word(3, "a value");
    if (year(line).equals("POS")) {
      plant.dated(key).fromPostStudy(Month.of(month), value);
    } else {
      plant.dated(key).from(YearMonth.of(line.word(2, "a year", 1900, 2200), month), value);
    }
    return true;
  }

  private static int group(Line line) {
    return line.word(2, "a group", 1, Registration.GROUPS) - 1;
  }

  /** A value and its unit, '%' of the useful volume or 'h' for hm3, as a total volume. */
  private static double volume(Registration data, Line line, int index) {
    double value = line.word(index, "a volume");
    String unit =
        index + 1 < line.words().size() ? line.words().get(index + 1).replace("'", "") : "";
    if (unit.startsWith("%")) {
      return data.minHm3 + value / 100 * (data.maxHm3 - data.minHm3);
    }
    if (!unit.toLowerCase(Locale.ROOT).startsWith("h")) {
      throw line.fault("expected the unit '%' or 'h' after the volume");
    }
    return value;
  }
}
