package org.forebay.io.newave.deck;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Years;
import org.forebay.hydrology.FlowSeries;
import org.forebay.io.flows.FlowTable;
import org.forebay.io.flows.Vazoes;
import org.forebay.solver.problem.Values;

/** vazoes.dat and vazpast.dat: natural flows by gauge. */
public final class Flows {
  private static final YearTable.Layout RECENT = new YearTable.Layout(20, 9, 10);

  private final General general;
  private final FlowTable table;
  private final Years years;
  private final Map<Integer, Values> recent = new HashMap<>();

  Flows(DeckFiles files, General general, Switches switches, Collection<Hydro> plants) {
    this.general = general;
    String file = files.describe(Role.VAZOES);
    table =
        Vazoes.read(file, files.bytes(Role.VAZOES), general.firstHistoryYear(), general.gauges());
    years =
        new Years(
            plants.stream().mapToInt(plant -> plant.row().history().first()).min().orElseThrow(),
            plants.stream().mapToInt(plant -> plant.row().history().last()).max().orElseThrow());
    int months = table.months();
    if (months < 12 * (years.last() - table.years().first() + 1)) {
      throw new BadInputException(
          file,
          "year " + (table.years().first() + months / 12),
          "the file is truncated: "
              + files.name(Role.CONFHD)
              + " needs flows up to the end of "
              + years.last());
    }
    files.read(Role.VAZOES, table.layout() + "; the years " + years);
    if (table.years().last() > years.last()) {
      files.ignored(Role.VAZOES, "the provisional flows after " + years.last());
    }
    if (switches.tendency() == 1) {
      files.approximated(
          Role.DGER,
          "recent inflows are given as energy by REE, which is not read; the study starts from average inflows");
    } else if (files.enabled(Role.VAZPAST, switches.tendency() != 0)) {
      for (Line line : files.text(Role.VAZPAST).header(3).rows()) {
        recent.put(line.integer(2, 5, "a gauge"), RECENT.read(line));
      }
    }
  }

  /** The years of the history. */
  public Years years() {
    return years;
  }

  /** A plant's natural flows over {@link #years}, with gaps outside its own years. */
  public FlowSeries natural(Hydro plant) {
    Years own = plant.row().history();
    FlowSeries all =
        table.gauges().stream()
            .filter(gauge -> gauge.number() == plant.row().gauge())
            .findFirst()
            .map(gauge -> own.of(gauge.flows(), table.years().first()))
            .orElseGet(() -> new FlowSeries(Values.from(12 * own.count(), t -> 0)));
    return years.of(all, own.first());
  }

  /**
   * A plant's natural flows in the twelve months before the study, latest first; NaN if unknown.
   */
  public FlowSeries recent(Hydro plant) {
    Values byMonth = recent.get(plant.row().gauge());
    return new FlowSeries(
        Values.from(
            12,
            age ->
                byMonth == null
                    ? Double.NaN
                    : byMonth.get(general.start().getMonth().minus(age + 1).ordinal())));
  }
}
