package org.forebay.io.newave.deck;

import java.util.List;
import java.util.Map;

/** The limits beyond the plants' own, from files that dger.dat switches on. */
public record OperatingRules(
    SecurityCurve curve,
    List<ExchangeGroup> exchangeGroups,
    List<ElectricalLimit> electricalLimits,
    MinimumGeneration minimumGeneration,
    LinkLosses losses) {

  static OperatingRules read(
      DeckFiles files,
      General general,
      Switches switches,
      Market market,
      Map<Integer, Configuration.Ree> rees,
      Map<Integer, Hydro> hydro) {
    LoadBlocks blocks = market.blocks();
    return new OperatingRules(
        files.given(Role.CURVA, switches)
            ? SecurityCurve.read(files, general, rees)
            : new SecurityCurve(general),
        files.given(Role.AGRINT, switches) ? ExchangeGroup.read(files, general, market) : List.of(),
        files.given(Role.RE, switches)
            ? ElectricalLimit.read(files, general, blocks, hydro)
            : List.of(),
        files.given(Role.GHMIN, switches)
            ? MinimumGeneration.read(files, general, blocks, hydro)
            : new MinimumGeneration(blocks),
        files.given(Role.LOSS, switches) ? LinkLosses.read(files, market) : new LinkLosses(blocks));
  }
}
