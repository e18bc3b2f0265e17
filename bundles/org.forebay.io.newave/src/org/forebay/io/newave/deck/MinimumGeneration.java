package org.forebay.io.newave.deck;

import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** ghmin.dat: the least that a hydro plant should generate, from a month on. */
public final class MinimumGeneration {
  private final LoadBlocks blocks;
  private final Map<Hydro, List<DatedValues>> plants = new HashMap<>();

  /** No minima. */
  MinimumGeneration(LoadBlocks blocks) {
    this.blocks = blocks;
  }

  static MinimumGeneration read(
      DeckFiles files, General general, LoadBlocks blocks, Map<Integer, Hydro> hydro) {
    MinimumGeneration minima = new MinimumGeneration(blocks);
    Set<String> unknown = new LinkedHashSet<>();
    for (Line line : files.text(Role.GHMIN).header(2).rows()) {
      Hydro plant = hydro.get(line.integer(1, 3, "a plant"));
      Month month = Month.of(line.integer(6, 7, "a month", 1, 12));
      int block = line.integer(15, 15, "a load block", 0, blocks.declared());
      double mw = line.amount(17, 23, "a generation");
      String year = line.text(9, 12).toUpperCase(Locale.ROOT);
      if (plant == null || plant.row().isFictitious()) {
        unknown.add(line.text(1, 3));
      } else if (year.equals("PRE")) {
        files.ignored(Role.GHMIN, "pre-study records");
      } else {
        List<DatedValues> byBlock =
            minima.plants.computeIfAbsent(
                plant,
                unused ->
                    Stream.generate(() -> new DatedValues(general))
                        .limit(blocks.declared())
                        .toList());
        for (DatedValues values : block == 0 ? byBlock : List.of(byBlock.get(block - 1))) {
          if (year.equals("POS")) {
            values.fromPostStudy(month, mw);
          } else {
            values.from(line.month(6), mw);
          }
        }
      }
    }
    files.ignored(
        Role.GHMIN, "rows of plants that are fictitious or not in the configuration", unknown);
    return minima;
  }

  /** Zero while the plant has no units. */
  public double mw(Hydro plant, int block, YearMonth month) {
    List<DatedValues> byBlock = plants.get(plant);
    return byBlock == null || plant.installedMw(month) == 0
        ? 0
        : blocks.inBlock(block, declared -> byBlock.get(declared).at(month, false, 0));
  }
}
