package org.forebay.data.tests;

import static org.forebay.data.tests.FlowsToPolicyTest.assertRefused;
import static org.forebay.data.tests.FlowsToPolicyTest.json;
import static org.forebay.data.tests.TinyDeck.headings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.forebay.engine.runs.StudyInput;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each input of a NEWAVE deck, from the import to an optimum worked out from {@link TinyDeck}. */
class DeckOptimaTest {
  private static final double HOURS = 744 + 720 + 744;

  /** Of the 250 MW, the rivers give 70 and CHEAP the rest. */
  private static final double PLAIN = 180 * 10 * HOURS;

  /** What 1 hm3 saves at CHEAP. */
  private static final double WATER = 10 / 0.0036;

  /** What 1 hm3 below the curve costs. */
  private static final double BELOW_CURVE = 1000 * 730.5 / 2.63;

  private static final String AGRINT =
      headings(3)
          + "   1   1   2  2.0000\n 999\n"
          + headings(3)
          + "   1  10 2030            100.    160.\n 999\n";
  private static final String LOSS =
      (headings(2) + " 9999\n").repeat(3)
          + headings(2)
          + " 0001 0002\n      2030   "
          + " .2000".repeat(12)
          + "\n             "
          + " .1000".repeat(12)
          + "\n 9999\n";
  private static final String ADTERM =
      headings(2)
          + "    2  DEAR          2\n"
          + " ".repeat(24)
          + "     60.00       20.00\n"
          + " ".repeat(24)
          + "    400.00      400.00\n 9999\n";
  private static final String GHMIN = headings(2) + "  1  11 2030  0    80.0\n999\n";

  @TempDir Path folder;

  private static String electrical(String plants, int mw) {
    return headings(2)
        + "  1   "
        + plants
        + "\n999\n"
        + headings(2)
        + "  1 10 2030 11 2030 0 %7d.\n999\n".formatted(mw);
  }

  static Stream<Arguments> decks() {
    // October's inflow is 133.92 hm3 and November's 129.6, and the curve asks for 300.
    double october = 300 - 133.92;
    return Stream.of(
        Arguments.of("plain", new TinyDeck(), PLAIN),
        Arguments.of(
            "switched off",
            new TinyDeck()
                .curve(0)
                .set(43, "0")
                .file("agrint", AGRINT)
                .file("loss", LOSS)
                .file("adterm", ADTERM)
                .file("ghmin", GHMIN)
                .file("re", electrical("  2", 5)),
            PLAIN),
        Arguments.of(
            "minimum outflow", new TinyDeck().modify("VAZMIN 80"), PLAIN + 30 * 400 * HOURS),
        Arguments.of(
            "minimum turbined",
            new TinyDeck().modify("TURBMINT 10 2030 80"),
            PLAIN + 30 * 300 * HOURS),
        // ALDER is full, so all of its 50 m3/s must go.
        Arguments.of(
            "maximum outflow",
            new TinyDeck().set(22, "0").set(24, "100.").set(67, "1").modify("VAZMAXT 10 2030 40"),
            PLAIN + 10 * 200 * HOURS),
        Arguments.of(
            "withdrawal cut", new TinyDeck().withdrawal(60), PLAIN + (50 * 10 + 10 * 3100) * HOURS),
        // From November 80 MW are due, and all three months' water is kept for that.
        Arguments.of(
            "minimum generation",
            new TinyDeck().set(57, "1").file("ghmin", GHMIN),
            PLAIN + (80 * 1464 - 50 * HOURS) * 500),
        Arguments.of("surplus wind", new TinyDeck().windInEast(300), 50 * 0.01 * HOURS),
        Arguments.of(
            "curve of type 0",
            new TinyDeck().curve(0),
            PLAIN + (2 * october - 129.6) * BELOW_CURVE + 300 * WATER),
        // October's miss is paid for in any case, so later months may miss by as much.
        Arguments.of(
            "curve of type 1",
            new TinyDeck().curve(1),
            PLAIN + october * BELOW_CURVE + 133.92 * WATER),
        Arguments.of(
            "joint exchange",
            new TinyDeck().set(47, "1").file("agrint", AGRINT),
            PLAIN + (0.25 * 50 + 0.75 * 20) * 90 * HOURS),
        Arguments.of(
            "losses",
            new TinyDeck().set(37, "1").file("loss", LOSS),
            PLAIN + (0.25 * 100 / 0.8 + 0.75 * 100 / 0.9 - 100) * 10 * HOURS),
        Arguments.of(
            "minimum exchange", new TinyDeck().minimumExchange(0, 40), PLAIN + 140 * 90 * HOURS),
        Arguments.of(
            "limit on one plant",
            new TinyDeck().set(64, "1").file("re", electrical("  2", 5)),
            PLAIN + 15 * 10 * 1464),
        // ALDER keeps its water for December, and only BIRCH loses any.
        Arguments.of(
            "limit on two plants",
            new TinyDeck().set(64, "1").file("re", electrical("  1   2", 12)),
            PLAIN + 8 * 10 * 1464),
        // November's 400 MW are brought down to DEAR's 150, which leaves 100 for the rest.
        Arguments.of(
            "advance dispatch",
            new TinyDeck()
                .set(55, "1")
                .set(56, "1")
                .file("adterm", ADTERM)
                .file(
                    "term",
                    headings(2) + "   1 CHEAP          300. 100.\n   2 DEAR           150. 100.\n"),
            PLAIN + (30 * 744 + 150 * 720) * 90),
        Arguments.of(
            "storage by REE", new TinyDeck().set(22, "0").set(24, " 80.0"), PLAIN - 800 * WATER));
  }

  private String imported(Path deck, String... options) {
    String study = folder.resolve("deck.study").toString();
    json(
        Stream.concat(
                Stream.of("import", "newave", deck.toString(), "-o", study, "--force"),
                Stream.of(options))
            .toArray(String[]::new));
    return study;
  }

  private static double optimum(String study) {
    return WholeTree.optimum(StudyInput.load(Path.of(study)).model()).cost();
  }

  private static double solved(String study) {
    return json(
            "run", study, "--solver", "sddp", "--gap", "1e-8", "--threads", "1", "--scenarios", "0")
        .get("objective")
        .getAsDouble();
  }

  /** The study's numbers have six digits. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("decks")
  void theOptimumIsAsWorkedOut(String name, TinyDeck deck, double expected) throws IOException {
    String study = imported(deck.write(folder.resolve(name)), "--model", "means");
    assertEquals(expected, optimum(study), 1e-5 * expected);
    assertEquals(expected, solved(study), 1e-5 * expected);
  }

  /**
   * These are on the one reservoir or on the grid, so an energy reservoir loses nothing of them.
   */
  static Stream<Arguments> decksThatAggregateExactly() {
    return decks()
        .filter(
            deck -> deck.get()[0].toString().matches("plain|curve.*|joint.*|advance.*|storage.*"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("decksThatAggregateExactly")
  void energyReservoirsKeepTheOptimum(String name, TinyDeck deck, double expected)
      throws IOException {
    String study = imported(deck.write(folder.resolve(name)), "--model", "means", "--hybrid", "1");
    assertEquals(expected, solved(study), 1e-5 * expected);
  }

  private static TinyDeck everything() {
    return new TinyDeck()
        .varied()
        .curve(1)
        .withdrawal(25)
        .windInEast(40)
        .minimumExchange(10, 0)
        .modify("VAZMIN 30")
        .modify("TURBMINT 11 2030 35")
        .set(22, "0")
        .set(24, " 40.0")
        .set(47, "1")
        .file("agrint", AGRINT)
        .set(37, "1")
        .file("loss", LOSS)
        .set(57, "1")
        .file("ghmin", GHMIN)
        .set(55, "1")
        .file("adterm", ADTERM.replace("400.00", " 40.00"))
        .set(64, "1")
        .file("re", electrical("  1   2", 100))
        .set(61, "2")
        .file(
            "cvar",
            headings(2)
                + "        50.0   20.0\n"
                + headings(2)
                + "2030 "
                + "    0.0".repeat(11)
                + "   30.0\n"
                + headings(2)
                + "2030 "
                + "   60.0".repeat(10)
                + "   10.0    0.0\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--hybrid=0",
        "--hybrid=2",
        "--planes=off",
        "--planes=on",
        "--aggregate",
        "--no-blocks",
        "--basin=alder"
      })
  void withEveryInputAtOnceSddpMatchesTheWholeTree(String option) throws IOException {
    String study = imported(everything().write(folder.resolve("deck")), "--outcomes", "3", option);
    double optimum = optimum(study);
    assertEquals(optimum, solved(study), 1e-6 * optimum);
  }

  @Test
  void optionsThatContradictEachOtherAreRefused() throws IOException {
    String deck = new TinyDeck().write(folder).toString();
    assertRefused("one or the other", "import", "newave", deck, "--aggregate", "--hybrid", "2");
    assertRefused(
        "planes need months", "import", "newave", deck, "--planes", "on", "--hybrid", "0");
    assertRefused("--hybrid", "import", "newave", deck, "--hybrid", "-1");
  }
}
