package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** sistema.dat and c_adic.dat: subsystems, deficit, exchange and load. */
public final class Market {
  private static final double NO_LIMIT = 99999;

  private final List<Subsystem> subsystems = new ArrayList<>();
  private final Map<Pair, YearTable> exchange = new LinkedHashMap<>();
  private final Map<Pair, YearTable> minima = new LinkedHashMap<>();
  private final List<Amount> loads = new ArrayList<>();
  private final List<Amount> additional = new ArrayList<>();
  private final List<Amount> nonSimulated = new ArrayList<>();
  private final LoadBlocks blocks;

  /** A subsystem; a fictitious one is a node of the grid, without tiers. */
  public record Subsystem(int code, String name, List<Tier> tiers) {}

  /** A slice of the load, as a share, and the cost of each MWh of it not served. */
  public record Tier(double depth, double cost) {}

  /** Two codes: a link's ends, or a subsystem and one of its sources. */
  public record Pair(int first, int second) {
    public Pair reversed() {
      return new Pair(second, first);
    }
  }

  private record Amount(Pair key, YearTable mw) {}

  Market(DeckFiles files, General general, Switches switches) {
    TextFile file = files.text(Role.SISTEMA);
    int tiers = file.skip(3).next().integer(2, 4, "the number of deficit tiers", 1, 4);
    file.skip(3);
    while (!file.closes()) {
      subsystems.add(subsystem(file.next(), tiers));
    }
    readExchange(file.skip(3), general);
    readAmounts(file.skip(3), general, loads, false);
    readAmounts(file.skip(3), general, nonSimulated, true);
    if (files.enabled(Role.C_ADIC, switches.additionalLoads())) {
      readAmounts(files.text(Role.C_ADIC).header(2), general, additional, false);
    }
    blocks = new LoadBlocks(files, general, switches);
  }

  public List<Subsystem> subsystems() {
    return List.copyOf(subsystems);
  }

  public List<Pair> links() {
    return List.copyOf(exchange.keySet());
  }

  public LoadBlocks blocks() {
    return blocks;
  }

  /** A link's average capacity; infinite for no limit. */
  public double capacityMw(Pair link, YearMonth month) {
    double mw = Objects.requireNonNull(exchange.get(link)).at(month);
    return mw >= NO_LIMIT ? Double.POSITIVE_INFINITY : mw;
  }

  /** The least that a link should carry. */
  public double minimumMw(Pair link, YearMonth month) {
    YearTable table = minima.get(link);
    return table == null ? 0 : Math.max(0, table.at(month, 0));
  }

  /** The load of a subsystem in a block, with its additional loads. */
  public double loadMw(int subsystem, int block, YearMonth month) {
    double average =
        of(loads, subsystem).mapToDouble(load -> load.mw.at(month)).sum()
            + of(additional, subsystem).mapToDouble(load -> load.mw.at(month, 0)).sum();
    return average * blocks.loadFactor(subsystem, block, month);
  }

  /** The output in a block of the plants that NEWAVE does not dispatch: small hydro, wind, sun. */
  public double nonSimulatedMw(int subsystem, int block, YearMonth month) {
    return of(nonSimulated, subsystem)
        .mapToDouble(
            source -> source.mw.at(month, 0) * blocks.sourceFactor(source.key, block, month))
        .sum();
  }

  /** The code of a known subsystem in the given columns. */
  int subsystemAt(Line line, int from, int to) {
    int code = line.integer(from, to, "a subsystem");
    if (subsystems.stream().noneMatch(subsystem -> subsystem.code == code)) {
      throw line.fault(from, to, "there is no subsystem " + code);
    }
    return code;
  }

  private static Stream<Amount> of(List<Amount> amounts, int subsystem) {
    return amounts.stream().filter(amount -> amount.key.first == subsystem);
  }

  private static Subsystem subsystem(Line line, int count) {
    List<Tier> tiers = new ArrayList<>();
    for (int k = 0; k < count && line.integer(18, 18, "the fictitious flag", 0) == 0; k++) {
      double depth = line.number(52 + 6 * k, 56 + 6 * k, "a deficit depth");
      double cost = line.number(20 + 8 * k, 26 + 8 * k, "a deficit cost");
      if (depth > 0) {
        tiers.add(new Tier(depth, cost));
      }
    }
    return new Subsystem(line.integer(2, 4, "a subsystem"), line.text(6, 15), List.copyOf(tiers));
  }

  private void readExchange(TextFile file, General general) {
    List<Line> headings = new ArrayList<>();
    while (!file.closes()) {
      Line heading = file.next();
      int a = subsystemAt(heading, 2, 4);
      int b = subsystemAt(heading, 6, 8);
      YearTable forward = YearTable.read(heading, file, general);
      // One line parts the two directions; some programs repeat the pair on it.
      YearTable backward = YearTable.read(file.next(), file, general);
      boolean least =
          !heading.isBlank(22, 25)
              && heading.integer(22, 24, "the flag of a minimum exchange", 0, 1) == 1;
      Map<Pair, YearTable> limits = least ? minima : exchange;
      limits.put(new Pair(a, b), forward);
      limits.put(new Pair(b, a), backward);
      if (least) {
        headings.add(heading);
      }
    }
    for (Line heading : headings) {
      if (!exchange.containsKey(new Pair(subsystemAt(heading, 2, 4), subsystemAt(heading, 6, 8)))) {
        throw heading.fault(
            "there is a minimum exchange, but no exchange limit, between these subsystems");
      }
    }
  }

  private void readAmounts(TextFile file, General general, List<Amount> amounts, boolean bySource) {
    while (!file.closes()) {
      Line heading = file.next();
      int source = bySource ? heading.integer(7, 9, "a source", 1) : 0;
      amounts.add(
          new Amount(
              new Pair(subsystemAt(heading, 2, 4), source),
              YearTable.read(heading, file, general)));
    }
  }
}
