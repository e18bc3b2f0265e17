package org.forebay.io.newave.deck;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * agrint.dat: a limit on a weighted sum of exchanges.
 *
 * @param links the weight of each link
 */
public record ExchangeGroup(int code, Map<Market.Pair, Double> links, DatedLimits limits) {
  static List<ExchangeGroup> read(DeckFiles files, General general, Market market) {
    TextFile file = files.text(Role.AGRINT);
    Map<Integer, ExchangeGroup> groups = new LinkedHashMap<>();
    for (Line line : file.header(3).rows()) {
      var link = new Market.Pair(market.subsystemAt(line, 6, 8), market.subsystemAt(line, 10, 12));
      ExchangeGroup group =
          groups.computeIfAbsent(
              line.integer(2, 4, "a group"),
              code ->
                  new ExchangeGroup(
                      code, new LinkedHashMap<>(), new DatedLimits(general, market.blocks())));
      if (group.links.put(link, line.number(14, 20, "a coefficient")) != null) {
        throw line.fault("the link is repeated in group " + group.code);
      }
    }
    if (!groups.isEmpty()) {
      file.section(3, "the limits of the groups");
    }
    Set<String> unknown = new LinkedHashSet<>();
    for (Line line : groups.isEmpty() ? List.<Line>of() : file.rows()) {
      ExchangeGroup group = groups.get(line.integer(2, 4, "a group"));
      if (group == null) {
        unknown.add(line.text(2, 4));
        continue;
      }
      for (int b = 0; b < market.blocks().declared(); b++) {
        group.limits.add(
            line, 7, b + 1, line.number(23 + 8 * b, 29 + 8 * b, "the limit of block " + (b + 1)));
      }
    }
    files.ignored(Role.AGRINT, "limits of groups that have no links", unknown);
    return List.copyOf(groups.values());
  }
}
