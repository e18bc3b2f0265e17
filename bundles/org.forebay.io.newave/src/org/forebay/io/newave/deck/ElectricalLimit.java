package org.forebay.io.newave.deck;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** re.dat: a limit on what some hydro plants generate together. */
public record ElectricalLimit(int code, List<Hydro> plants, DatedLimits limits) {
  private static final int MOST_PLANTS = 10;

  static List<ElectricalLimit> read(
      DeckFiles files, General general, LoadBlocks blocks, Map<Integer, Hydro> hydro) {
    TextFile file = files.text(Role.RE);
    Map<Integer, ElectricalLimit> sets = new LinkedHashMap<>();
    Set<String> absent = new LinkedHashSet<>();
    for (Line line : file.header(2).rows()) {
      int code = line.integer(1, 3, "a constraint");
      Set<Hydro> plants = new LinkedHashSet<>();
      for (int from = 7; from < 7 + 4 * MOST_PLANTS; from += 4) {
        int plant = line.integer(from, from + 2, "a plant", 0);
        if (hydro.get(plant) instanceof Hydro known) {
          plants.add(known);
        } else if (plant != 0) {
          absent.add(String.valueOf(plant));
        }
      }
      if (sets.put(
              code,
              new ElectricalLimit(code, List.copyOf(plants), new DatedLimits(general, blocks)))
          != null) {
        throw line.fault("constraint " + code + " is repeated");
      }
    }
    if (!sets.isEmpty()) {
      file.section(2, "the limits of the constraints");
    }
    Set<String> unknown = new LinkedHashSet<>();
    for (Line line : sets.isEmpty() ? List.<Line>of() : file.rows()) {
      ElectricalLimit set = sets.get(line.integer(1, 3, "a constraint"));
      if (set == null) {
        unknown.add(line.text(1, 3));
      } else {
        set.limits.add(
            line,
            5,
            line.integer(21, 21, "a load block", 0, blocks.declared()),
            line.number(23, 37, "a limit"));
      }
    }
    files.ignored(Role.RE, "plants that are not in the configuration", absent);
    files.ignored(Role.RE, "limits of constraints that have no plants", unknown);
    return List.copyOf(sets.values());
  }
}
