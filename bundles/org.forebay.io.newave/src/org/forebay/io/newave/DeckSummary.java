package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.forebay.fitting.Years;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.Hydro;

/**
 * What a deck holds, to look at before importing it.
 *
 * @param stages months of the study and post-study periods
 * @param basins each river system by its last plant, largest first
 * @param rees NEWAVE's energy reservoirs in the first month
 * @param plants the real hydro plants in the first month
 */
public record DeckSummary(
    String title,
    YearMonth start,
    int stages,
    int loadBlocks,
    int thermalPlants,
    Years history,
    List<Basin> basins,
    List<Ree> rees,
    List<Plant> plants) {

  /** A river system; the power is that at the end of the study period. */
  public record Basin(String name, int code, int plants, double installedMw) {}

  /** An REE's stored energy in MW-months: NEWAVE's EARMx and EARM. */
  public record Ree(String name, double maxEnergy, double initialEnergy) {}

  /** A plant; the productivity is NEWAVE's PRODT, in MW per m3/s. */
  public record Plant(String name, int code, String ree, double productivity, double installedMw) {}

  public static DeckSummary of(Deck deck) {
    DeckRivers rivers = new DeckRivers(deck);
    YearMonth start = deck.general().start();
    YearMonth last = YearMonth.of(deck.general().lastYear(), 12);
    List<Basin> basins =
        rivers.plants().stream()
            .filter(plant -> rivers.below(plant) == null)
            .map(
                mouth -> {
                  List<Hydro> above = rivers.above(mouth::equals).plants();
                  return new Basin(
                      mouth.row().name(),
                      mouth.row().code(),
                      above.size(),
                      above.stream().mapToDouble(plant -> plant.installedMw(last)).sum());
                })
            .sorted(Comparator.comparingDouble(basin -> -basin.installedMw()))
            .toList();
    StoredEnergy energy = new StoredEnergy(rivers);
    List<Ree> rees =
        deck.hydro().values().stream()
            .map(plant -> plant.row().ree())
            .distinct()
            .sorted(Comparator.comparingInt(ree -> ree.code()))
            .map(
                ree -> {
                  List<Hydro> own =
                      deck.hydro().values().stream()
                          .filter(plant -> plant.row().ree().equals(ree))
                          .toList();
                  return new Ree(
                      ree.name(),
                      own.stream()
                          .mapToDouble(plant -> energy.at(plant, plant.maxHm3(), start))
                          .sum(),
                      own.stream().mapToDouble(plant -> energy.initial(plant, start)).sum());
                })
            .toList();
    List<Plant> plants =
        rivers.plants().stream()
            .map(
                plant ->
                    new Plant(
                        plant.row().name(),
                        plant.row().code(),
                        plant.row().ree().name(),
                        plant.productivity(start),
                        plant.installedMw(start)))
            .toList();
    return new DeckSummary(
        deck.general().title(),
        start,
        deck.general().months(),
        deck.market().blocks().count(),
        deck.thermal().size(),
        deck.flows().years(),
        basins,
        rees,
        plants);
  }
}
