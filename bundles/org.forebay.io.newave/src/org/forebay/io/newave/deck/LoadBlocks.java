package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Digits;
import org.forebay.io.newave.deck.Market.Pair;

/** patamar.dat: the blocks' durations, and load, exchange and generation in each, per unit. */
public final class LoadBlocks {
  private static final YearTable.Layout DURATIONS = new YearTable.Layout(7, 6, 8);
  private static final YearTable.Layout FACTORS = new YearTable.Layout(9, 6, 7);
  private static final double ROUNDING = 0.01;

  private final General general;
  private final String fileName;
  private final int declared;
  private int count = 1;
  private List<YearTable> durations = List.of();
  private final Map<Pair, List<YearTable>> load = new HashMap<>();
  private final Map<Pair, List<YearTable>> exchange = new HashMap<>();
  private final Map<Pair, List<YearTable>> sources = new HashMap<>();

  LoadBlocks(DeckFiles files, General general, Switches switches) {
    this.general = general;
    TextFile file = files.text(Role.PATAMAR);
    fileName = file.name();
    declared = file.skip(2).next().integer(2, 3, "the number of load blocks", 1, 10);
    if (declared > 1 && !switches.blocksByYear()) {
      files.ignored(
          Role.PATAMAR, "load blocks in the seasonal layout; the load is flat within a month");
    } else if (declared > 1) {
      count = declared;
      durations = readYears(file.line(4), file.skip(3), 1, DURATIONS);
      readFactors(file.skip(4), load);
      readFactors(file.skip(5), exchange);
      readFactors(file.skip(4), sources);
    }
  }

  public int count() {
    return count;
  }

  /** A block's share of the month, scaled so that the shares sum to exactly 1. */
  public double share(int block, YearMonth month) {
    if (count == 1) {
      return 1;
    }
    double total = durations.stream().mapToDouble(table -> table.at(month)).sum();
    if (Math.abs(total - 1) > ROUNDING) {
      throw new BadInputException(
          fileName,
          "durations of " + general.seasonal(month),
          "they sum to " + Digits.round(total) + ", not 1");
    }
    return durations.get(block).at(month) / total;
  }

  /** The mean over a month of a value by block. */
  public double mean(YearMonth month, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .filter(b -> share(b, month) > 0)
        .mapToDouble(b -> share(b, month) * value.applyAsDouble(b))
        .sum();
  }

  /**
   * The blocks that other files have values for; more than {@link #count} in the seasonal layout.
   */
  int declared() {
    return declared;
  }

  /**
   * A block's value from those of the declared blocks; their plain mean where they are not taken.
   */
  double inBlock(int block, IntToDoubleFunction byDeclared) {
    return count == declared
        ? byDeclared.applyAsDouble(block)
        : IntStream.range(0, declared).mapToDouble(byDeclared).average().orElseThrow();
  }

  public double linkFactor(Pair link, int block, YearMonth month) {
    return factor(exchange.get(link), block, month);
  }

  double loadFactor(int subsystem, int block, YearMonth month) {
    return factor(load.get(new Pair(subsystem, 0)), block, month);
  }

  double sourceFactor(Pair source, int block, YearMonth month) {
    return factor(sources.get(source), block, month);
  }

  private static double factor(@Nullable List<YearTable> tables, int block, YearMonth month) {
    return tables == null ? 1 : tables.get(block).at(month);
  }

  private void readFactors(TextFile file, Map<Pair, List<YearTable>> factors) {
    while (file.hasNext() && !file.closes()) {
      Line heading = file.next();
      Pair key =
          new Pair(heading.integer(2, 4, "a subsystem"), heading.integer(6, 8, "a second code", 0));
      factors.put(key, readYears(heading, file, 4, FACTORS));
    }
  }

  /** A row for each block of each year; the year stands on the first. */
  List<YearTable> readYears(Line heading, TextFile file, int yearFrom, YearTable.Layout layout) {
    List<YearTable> tables =
        Stream.generate(() -> new YearTable(heading, general)).limit(declared).toList();
    do {
      int year = file.peek().integer(yearFrom, yearFrom + 3, "a year", 1900, 2200);
      for (YearTable table : tables) {
        table.put(String.valueOf(year), file.next(), layout);
      }
    } while (file.hasNext() && file.peek().text().matches("\\s*(19|2\\d)\\d\\d(\\s.*)?"));
    return tables;
  }
}
