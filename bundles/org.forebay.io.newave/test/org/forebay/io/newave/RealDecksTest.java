package org.forebay.io.newave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.Market;
import org.forebay.io.newave.deck.Thermal;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Against NEWAVE's own report, pmo.dat, for the deck of October 2023. */
class RealDecksTest {
  private static final Path DATA =
      Path.of(System.getProperty("forebay.root", "../..")).resolve("../shared/data");
  private static Deck deck;
  private static List<String> pmo;

  @BeforeAll
  static void read() throws IOException {
    assumeTrue(Files.isDirectory(DATA), "skipped: the real decks are not in ../shared/data");
    deck = Deck.read(DATA.resolve("newave-2023-10"));
    pmo = Files.readAllLines(DATA.resolve("newave-2023-10/pmo.dat"), StandardCharsets.ISO_8859_1);
  }

  /** The report's lines from the first that holds a title. */
  private static List<String> after(String title) {
    return pmo.stream().dropWhile(line -> !line.contains(title)).toList();
  }

  private static List<String> words(String line) {
    return List.of(line.strip().split("\\s+"));
  }

  @Test
  void everyEquivalentProductivityHasNewavesFourDecimals() {
    List<String> table = after("PRODUTIBILIDADES DAS USINAS");
    List<String> wrong = new ArrayList<>();
    var plants = DeckSummary.of(deck).plants();
    for (DeckSummary.Plant plant : plants) {
      String row =
          table.stream()
              .filter(
                  line -> line.matches("\\s*" + Pattern.quote(plant.name()) + "\\s+[\\d.]+\\s*"))
              .findFirst()
              .orElseThrow();
      if (!words(row).getLast().equals(String.format(Locale.ROOT, "%.4f", plant.productivity()))) {
        wrong.add(row + " " + plant.productivity());
      }
    }
    assertEquals(List.of(), wrong);
    assertEquals(155, plants.size());
  }

  @Test
  void storedEnergyOfEachReeIsNewaves() {
    List<String> initial =
        after("ENERGIA ARMAZENADA INICIAL").stream().filter(line -> !line.isBlank()).toList();
    List<String> maxima =
        words(
            after("ENERGIA ARMAZENAVEL MAXIMA").stream()
                .filter(line -> line.matches("\\s+1\\s.*"))
                .findFirst()
                .orElseThrow());
    var rees = DeckSummary.of(deck).rees();
    List<String> wrong = new ArrayList<>();
    for (DeckSummary.Ree ree : rees) {
      int column = words(initial.get(1)).indexOf(ree.name());
      double max = Double.parseDouble(maxima.get(column + 1));
      double start = Double.parseDouble(words(initial.get(2)).get(column));
      if (Math.abs(max - ree.maxEnergy()) > 0.06 + 1e-4 * max
          || Math.abs(start - ree.initialEnergy()) > 0.06 + 1e-4 * start) {
        wrong.add(ree + " against " + max + " and " + start);
      }
    }
    assertEquals(List.of(), wrong);
    assertEquals(12, rees.size());
  }

  @Test
  void aShortfallOfOutflowCostsWhatNewaveCharges() {
    String row =
        after("PENALIDADE POR VIOLACAO DE VAZAO MINIMA").stream()
            .filter(line -> line.matches("\\s*2023\\s.*"))
            .findFirst()
            .orElseThrow();
    // The report's unit is a cost an hour, in a month in which 1 m3/s is 2.63 hm3.
    double hours = 2.63 / 0.0036;
    assertEquals(Double.parseDouble(words(row).get(1)), Cascades.shortfallCost(deck) / hours, 0.01);
  }

  @Test
  void thermalLimitsAreNewavesInEveryMonth() {
    assertEquals(List.of(), thermalDifferences("GERACAO TERMICA MAXIMA POR USINA", Thermal::maxMw));
    assertEquals(List.of(), thermalDifferences("GERACAO TERMICA MINIMA POR USINA", Thermal::minMw));
  }

  private static List<String> thermalDifferences(
      String title, ToDoubleBiFunction<Thermal, YearMonth> ours) {
    List<String> table = after(title);
    List<String> wrong = new ArrayList<>();
    for (Thermal plant : deck.thermal()) {
      Pattern start =
          Pattern.compile(
              "\\s*" + plant.code() + "\\s+" + Pattern.quote(plant.name()) + "\\s+2023 .*");
      List<String> rows =
          table.stream().dropWhile(start.asMatchPredicate().negate()).limit(5).toList();
      for (YearMonth month = YearMonth.of(2023, 10);
          month.getYear() <= 2027;
          month = month.plusMonths(1)) {
        List<String> row = words(rows.get(month.getYear() - 2023));
        double theirs = Double.parseDouble(row.get(row.size() - 13 + month.getMonthValue()));
        if (Math.abs(theirs - ours.applyAsDouble(plant, month)) > 0.02) {
          wrong.add(
              plant.name()
                  + " "
                  + month
                  + ": "
                  + theirs
                  + ", not "
                  + ours.applyAsDouble(plant, month));
        }
      }
    }
    return wrong;
  }

  @Test
  void netLoadIsNewavesInEveryBlock() {
    Market market = deck.market();
    for (Market.Subsystem subsystem : market.subsystems().subList(0, 4)) {
      List<String> rows =
          after("DADOS DE MERCADO LIQUIDO").stream()
              .dropWhile(line -> !line.matches(".*: *" + subsystem.name() + "\\s*"))
              .filter(line -> line.matches("\\s*(20\\d\\d|POS)\\s.*"))
              .limit(18)
              .toList();
      for (YearMonth month = YearMonth.of(2023, 10);
          month.getYear() <= 2028;
          month = month.plusMonths(1)) {
        for (int block = 0; block < 3; block++) {
          double net =
              market.loadMw(subsystem.code(), block, month)
                  - market.nonSimulatedMw(subsystem.code(), block, month);
          List<String> row = words(rows.get(6 * block + month.getYear() - 2023));
          assertEquals(
              Double.parseDouble(row.get(month.getMonthValue())),
              net,
              0.51,
              subsystem.name() + " " + month);
        }
      }
    }
  }

  @Test
  void riversRunThroughFictitiousPlants() {
    Rivers rivers = new Rivers(Deck.read(DATA.resolve("newave-2018-01")));
    Map<Integer, Integer> below = new HashMap<>();
    rivers.plants().stream()
        .filter(plant -> rivers.below(plant) != null)
        .forEach(plant -> below.put(plant.row().code(), rivers.below(plant).row().code()));
    assertEquals(
        List.of(267, 169, 169, 154, 61, 57),
        Stream.of(261, 156, 162, 148, 57, 54).map(below::get).toList());
    assertEquals(151, rivers.plants().size());
  }
}
