package org.forebay.engine.simulation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.formulation.SystemModel;

/**
 * A part of a simulation's mean cost.
 *
 * @param kinds one, or several that an old run's files cannot tell apart
 * @param mean discounted
 */
public record CostPart(List<CostKind> kinds, double mean) {
  public CostPart {
    kinds = List.copyOf(kinds);
  }

  /** The parts of a simulation of a model. Each kind is in one, and they add up to its cost. */
  public static List<CostPart> of(SimulationFolder simulation, SystemModel model) {
    CostSplit stored = simulation.summary().costs();
    return stored == null
        ? new RecoveredCosts(simulation, model).parts()
        : Stream.of(CostKind.values())
            .map(kind -> new CostPart(List.of(kind), stored.get(kind)))
            .toList();
  }

  /** Its name for people. */
  public String label() {
    String all = kinds.stream().map(CostKind::label).collect(Collectors.joining(" and "));
    return all.charAt(0) + all.substring(1).toLowerCase(Locale.ROOT);
  }
}
