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
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.fitting.FitOptions;
import org.forebay.io.flows.NegativeRule;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.DeckPenalties;
import org.forebay.io.newave.deck.ExchangeGroup;
import org.forebay.io.newave.deck.Market;
import org.forebay.io.newave.deck.Thermal;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.UserConstraint;
import org.forebay.model.studies.Study;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /**
   * The twelve-column rows of a table, from 2023 to the post-study years, less 2023's first nine
   * months.
   */
  private static double[] months(List<String> table) {
    List<String> rows =
        table.stream().filter(line -> line.matches("\\s*(202[3-7]|POS)\\s.*")).limit(6).toList();
    return IntStream.range(9, 72)
        .mapToDouble(
            k -> {
              List<String> row = words(rows.get(k / 12));
              String cell = row.get(row.size() - 12 + k % 12);
              return cell.startsWith("*") ? Double.NaN : Double.parseDouble(cell);
            })
        .toArray();
  }

  private static List<String> after(String title, String pattern) {
    return after(title).stream().dropWhile(line -> !line.matches(pattern)).toList();
  }

  /** The report prints stars for a number that is too wide. */
  private static void assertMonths(
      List<String> table, ToDoubleFunction<YearMonth> ours, double within) {
    double[] theirs = months(table);
    for (int t = 0; t < theirs.length; t++) {
      YearMonth month = deck.general().start().plusMonths(t);
      if (!Double.isNaN(theirs[t])) {
        assertEquals(
            theirs[t], ours.applyAsDouble(month), within, table.getFirst().strip() + " " + month);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "VAZMIN, DE VAZAO MINIMA, 0.02",
    "TURBMN, DE TURBINAMENTO MINIMO, 0.02",
    "DESVIO, DOS OUTROS USOS DA AGUA, 0.2"
  })
  void waterPenaltiesAreNewavesInEveryMonth(DeckPenalties.Key key, String title, double within) {
    PenaltyPrices prices = new PenaltyPrices(deck);
    // The report's unit is a cost an hour, in a month in which 1 m3/s is 2.63 hm3.
    double hours = 2.63 / 0.0036;
    assertMonths(
        after("PENALIDADE POR VIOLACAO " + title),
        month -> prices.perHm3(key, deck.hydro().get(6), month) / hours,
        within);
  }

  @Test
  void jointExchangeLimitsAreNewavesInEveryBlock() {
    assertEquals(5, deck.rules().exchangeGroups().size());
    for (ExchangeGroup group : deck.rules().exchangeGroups()) {
      for (int block : new int[] {0, 1, 2}) {
        assertMonths(
            after(
                "LIMITES DOS AGRUPAMENTOS",
                ".*GRUPO: *" + group.code() + ", *PATAMAR: *" + (block + 1) + "\\s*"),
            month ->
                Double.isFinite(group.limits().mw(block, month))
                    ? group.limits().mw(block, month)
                    : -1,
            0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"66, ITAIPU", "275, TUCURUI"})
  void minimumGenerationIsNewaves(int code, String name) {
    assertMonths(
        after("GERACAO HIDRAULICA MINIMA POR USINA", "\\s*USINA\\s+" + name + "\\s*"),
        month -> deck.rules().minimumGeneration().mw(deck.hydro().get(code), 1, month),
        0);
  }

  @Test
  void loadLessAllThatMustRunIsNewavesAfterTheStudyToo() {
    Market market = deck.market();
    for (Market.Subsystem own : market.subsystems().subList(0, 4)) {
      assertMonths(
          after("DADOS DE DEMANDA LIQUIDA", ".*: *" + own.name() + "\\s*"),
          month ->
              market
                      .blocks()
                      .mean(
                          month,
                          b ->
                              market.loadMw(own.code(), b, month)
                                  - market.nonSimulatedMw(own.code(), b, month))
                  - deck.thermal().stream()
                      .filter(plant -> plant.subsystem() == own.code())
                      .mapToDouble(plant -> plant.minMw(month))
                      .sum(),
          0.5);
    }
  }

  @Test
  void theSecurityCurvesAreSharesOfNewavesStoredEnergy() {
    Study study =
        NewaveImport.of(
                deck,
                new NewaveOptions(
                    List.of(),
                    false,
                    0,
                    true,
                    NegativeRule.KEEP,
                    FitOptions.of(FitOptions.Model.MEANS)))
            .study();
    assertEquals(12, study.getDetailedStages());
    List<String> table = after("ENERGIA ARMAZENAVEL MAXIMA");
    List<String> names =
        words(table.stream().filter(line -> line.contains("CONFIG.")).findFirst().orElseThrow());
    List<String> maxima = words(after("ENERGIA ARMAZENAVEL MAXIMA", "\\s+1\\s.*").getFirst());
    var curves =
        study.getSystem().getConstraints().stream()
            .filter(each -> each.getName().startsWith("Security"))
            .toList();
    assertEquals(7, curves.size());
    for (UserConstraint curve : curves) {
      String ree = words(curve.getName()).getLast();
      double dead =
          study.getSystem().getTerms().stream()
              .filter(term -> term.getConstraint() == curve)
              .mapToDouble(
                  term -> term.getCoefficient() * ((HydroPlant) term.getElement()).getMinStorage())
              .sum();
      String row =
          after("DADOS DE PENALIDADE", "\\s*REE: *" + ree + "\\s*").stream()
              .filter(line -> line.matches("\\s*2023\\s.*"))
              .findFirst()
              .orElseThrow();
      double least =
          Double.parseDouble(words(row).get(10))
              / 100
              * Double.parseDouble(maxima.get(names.indexOf(ree)));
      assertEquals(least, curve.getLeast() - dead, 2e-4 * least, ree);
      assertEquals(11, curve.getSettledIn());
    }
  }

  @Test
  void thermalLimitsAndCostsAreNewavesInEveryMonth() {
    assertEquals(List.of(), thermalDifferences("CUSTO DAS CLASSES TERMICAS", Thermal::cost));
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
    DeckRivers rivers = new DeckRivers(Deck.read(DATA.resolve("newave-2018-01")));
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
