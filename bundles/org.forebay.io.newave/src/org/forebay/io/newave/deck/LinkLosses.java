package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** loss.dat: lists of losses at hydro plants, at thermal plants, in subsystems and on links. */
public final class LinkLosses {
  private static final YearTable.Layout SHARES = new YearTable.Layout(15, 5, 6);

  private final LoadBlocks blocks;
  private final Map<Market.Pair, List<YearTable>> links = new HashMap<>();

  /** No losses. */
  LinkLosses(LoadBlocks blocks) {
    this.blocks = blocks;
  }

  static LinkLosses read(DeckFiles files, Market market) {
    LinkLosses losses = new LinkLosses(market.blocks());
    TextFile file = files.text(Role.LOSS);
    for (String list : List.of("at hydro plants", "at thermal plants", "within subsystems")) {
      int rows = file.skip(2).rows().size();
      if (rows > 0) {
        files.ignored(Role.LOSS, "losses " + list + " (" + rows + " lines)");
      }
    }
    file.skip(2);
    while (file.hasNext() && !file.closes()) {
      Line heading = file.next();
      var link =
          new Market.Pair(market.subsystemAt(heading, 2, 5), market.subsystemAt(heading, 7, 10));
      List<YearTable> tables = market.blocks().readYears(heading, file, 7, SHARES);
      tables.forEach(table -> table.requireWithin(0, 0.99, "a share"));
      if (losses.links.put(link, tables) != null) {
        throw heading.fault("the link is repeated");
      }
    }
    return losses;
  }

  /** The share of what is sent that does not arrive. */
  public double share(Market.Pair link, int block, YearMonth month) {
    List<YearTable> tables = links.get(link);
    return tables == null ? 0 : blocks.inBlock(block, declared -> tables.get(declared).at(month));
  }
}
