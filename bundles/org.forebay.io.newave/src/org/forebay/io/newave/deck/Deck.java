package org.forebay.io.newave.deck;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.solver.problem.Risk;

/**
 * A whole deck, read and checked.
 *
 * @param hydro by code, in the order of the configuration
 * @param shortfallPenalty the cost of each MWh's worth of outflow below the minimum
 * @param notes what was read, approximated and ignored so far
 */
public record Deck(
    General general,
    Market market,
    Map<Integer, Hydro> hydro,
    List<Thermal> thermal,
    Flows flows,
    Risk risk,
    double shortfallPenalty,
    List<Note> notes) {

  /** Reads a folder or a zip. */
  public static Deck read(Path path) {
    try (Archive archive = Archive.open(path)) {
      return read(archive, new HashSet<>());
    } catch (IOException e) {
      throw BadInputException.cannotRead(path, e);
    }
  }

  /**
   * An editor lines up a UTF-8 file by letters, but NEWAVE counts bytes. So a file that does not
   * fit the one way is tried the other, and its first fault stands if it fits neither.
   */
  private static Deck read(Archive archive, Set<String> byteWide) {
    try {
      return read(new DeckFiles(archive, byteWide));
    } catch (BadInputException first) {
      if (!byteWide.add(first.file())) {
        throw first;
      }
      try {
        return read(archive, byteWide);
      } catch (BadInputException second) {
        throw second.file().equals(first.file()) ? first : second;
      }
    }
  }

  private static Deck read(DeckFiles files) {
    TextFile dger = files.text(Role.DGER);
    General general = General.read(dger);
    Switches switches = Switches.read(dger);
    files.ignored(
        Role.DGER,
        "settings of NEWAVE's own algorithm: iterations, series, openings, PAR order, PAR(p)-A, pre-study years, reports");
    Market market = new Market(files, general, switches);
    Map<Integer, Hydro> hydro = HydroFiles.read(files, general, switches, market);
    List<Thermal> thermal = ThermalFiles.read(files, general, switches, market);
    Flows flows = new Flows(files, general, switches, hydro.values());
    Risk risk =
        files.enabled(Role.CVAR, switches.cvar() != 0)
            ? risk(files, general, switches)
            : new Risk(0, 1);
    double penalty = penalty(files, market);
    return new Deck(general, market, hydro, thermal, flows, risk, penalty, files.report());
  }

  private static Risk risk(DeckFiles files, General general, Switches switches) {
    TextFile file = files.text(Role.CVAR);
    if (switches.cvar() == 1) {
      return new Risk(file.line(3).share(15, 19, "lambda"), file.line(3).share(8, 12, "alpha"));
    }
    String year = String.valueOf(general.start().getYear());
    List<Line> rows =
        IntStream.rangeClosed(4, file.size())
            .mapToObj(file::line)
            .filter(line -> line.words().getFirst().equals(year))
            .toList();
    if (rows.size() != 2) {
      throw new BadInputException(
          file.name(), "year " + year, "expected a row of alphas and a row of lambdas");
    }
    files.approximated(Role.CVAR, "CVaR varies by month; that of the first month holds throughout");
    int from = 1 + 7 * general.start().getMonthValue();
    return new Risk(
        rows.get(1).share(from, from + 4, "lambda"), rows.get(0).share(from, from + 4, "alpha"));
  }

  /** The deck's highest VAZMIN penalty or, without one, its highest deficit cost. */
  private static double penalty(DeckFiles files, Market market) {
    double penalty = 0;
    if (files.hasText(Role.PENALID)) {
      Set<String> others = new TreeSet<>();
      for (Line line : files.text(Role.PENALID).header(2).rows()) {
        if (line.words().getFirst().equalsIgnoreCase("VAZMIN")) {
          penalty = Math.max(penalty, line.number(15, 22, "a penalty", 0));
        } else {
          others.add(line.words().getFirst());
        }
      }
      files.ignored(Role.PENALID, "penalties other than VAZMIN", others);
    }
    return penalty > 0
        ? penalty
        : market.subsystems().stream()
            .flatMap(own -> own.tiers().stream())
            .mapToDouble(Market.Tier::cost)
            .max()
            .orElse(0);
  }
}
