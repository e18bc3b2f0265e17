package org.forebay.io.newave.deck;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;

/**
 * A whole deck, read and checked.
 *
 * @param hydro by code, in the order of the configuration
 * @param rees in the order of ree.dat
 * @param notes what was read, approximated and ignored so far
 */
public record Deck(
    General general,
    Switches switches,
    Market market,
    List<Configuration.Ree> rees,
    Map<Integer, Hydro> hydro,
    List<Thermal> thermal,
    Flows flows,
    RiskAversion risk,
    DeckPenalties penalties,
    OperatingRules rules,
    List<Note> notes) {

  /** Reads a folder or a zip. */
  public static Deck read(Path path) {
    return read(path, "");
  }

  /** The names of the decks in a folder or a zip that holds several; else none. */
  public static List<String> choices(Path path) {
    try {
      return DeckShelf.choices(path);
    } catch (IOException e) {
      throw BadInputException.cannotRead(path, e);
    }
  }

  /**
   * @param choice one of the {@link #choices}, or a part of its name; empty if there are none
   */
  public static Deck read(Path path, String choice) {
    try (Archive archive = DeckShelf.open(path, choice)) {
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
    Switches switches = new Switches(dger);
    files.ignored(
        Role.DGER,
        "settings of NEWAVE's own algorithm: iterations, series, openings, pre-study years, reports");
    files.ignored(Role.DGER, "switched on, but not taken", switches.untaken());
    Market market = new Market(files, general, switches);
    Map<Integer, Configuration.Ree> rees = HydroFiles.rees(files, market);
    Map<Integer, Hydro> hydro = HydroFiles.read(files, general, switches, rees);
    List<Thermal> thermal = ThermalFiles.read(files, general, switches, market);
    return new Deck(
        general,
        switches,
        market,
        List.copyOf(rees.values()),
        hydro,
        thermal,
        new Flows(files, general, switches, hydro.values()),
        new RiskAversion(files, general, switches),
        new DeckPenalties(files, market),
        OperatingRules.read(files, general, switches, market, rees, hydro),
        files.report());
  }
}
