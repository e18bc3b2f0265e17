package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.forebay.solver.problem.Values;

/** adterm.dat: LNG plants, whose output is chosen months ahead, and what is already chosen. */
final class AdvanceDispatch {
  private AdvanceDispatch() {}

  /**
   * Gives each plant the mean over the blocks of each month's output.
   *
   * @param adjust whether an output outside the plant's limits is brought within them
   */
  static void apply(
      DeckFiles files,
      General general,
      LoadBlocks blocks,
      Map<Integer, Thermal> plants,
      boolean adjust) {
    TextFile file = files.text(Role.ADTERM).header(2);
    Set<String> unknown = new LinkedHashSet<>();
    Set<String> adjusted = new LinkedHashSet<>();
    while (file.hasNext() && !file.closes()) {
      Line heading = file.next();
      int code = heading.integer(2, 5, "a plant");
      int lag = heading.integer(22, 22, "the months of notice", 1, 9);
      double[] mw = new double[lag];
      for (int t = 0; t < lag; t++) {
        mw[t] = mean(file.next(), blocks, general.start().plusMonths(t));
      }
      Thermal plant = plants.get(code);
      if (plant == null) {
        unknown.add(String.valueOf(code));
        continue;
      }
      if (plant.committedMw.size() > 0) {
        throw heading.fault("plant " + code + " is repeated");
      }
      for (int t = 0; t < lag && adjust; t++) {
        YearMonth month = general.start().plusMonths(t);
        double within = Math.clamp(mw[t], plant.minMw(month), plant.maxMw(month));
        if (Math.abs(within - mw[t]) > 0.01) {
          adjusted.add(plant.name());
        }
        mw[t] = within;
      }
      plant.committedMw = Values.of(mw);
      files.approximated(
          Role.ADTERM, "output is chosen ahead for the whole month, not for each load block");
    }
    if (!adjusted.isEmpty()) {
      files.read(
          Role.ADTERM,
          "outputs brought within the plant's limits, as "
              + files.name(Role.DGER)
              + " asks: "
              + String.join(", ", adjusted));
    }
    files.ignored(Role.ADTERM, "plants that are not in the configuration", unknown);
  }

  private static double mean(Line line, LoadBlocks blocks, YearMonth month) {
    return blocks.mean(
        month,
        block ->
            blocks.inBlock(
                block,
                b -> line.amount(25 + 12 * b, 34 + 12 * b, "the output of block " + (b + 1))));
  }
}
