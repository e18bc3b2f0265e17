package org.forebay.io.newave.deck;

import java.util.Locale;
import java.util.stream.IntStream;

/**
 * What dger.dat switches on. Decks of older versions end sooner; a switch they lack is off.
 *
 * @param tendency recent inflows: 0 none, 1 by REE, 2 by gauge
 * @param cvar 0 none, 1 constant, 2 by month
 * @param turbineLimits 0 none, 1 both, 2 only TURBMAXT, 3 only TURBMINT
 */
record Switches(
    boolean storageByPlant,
    int maintenanceYears,
    int tendency,
    boolean blocksByYear,
    boolean withdrawals,
    boolean additionalLoads,
    int cvar,
    boolean minOutflow,
    int turbineLimits) {

  static Switches read(TextFile file) {
    int turbineLimits =
        IntStream.rangeClosed(2, file.size())
            .filter(
                number ->
                    file.line(number)
                        .text(1, 21)
                        .toUpperCase(Locale.ROOT)
                        .matches("REST\\.? ?TURBINAMENTO.*"))
            .map(number -> flag(file, number))
            .findFirst()
            .orElse(1);
    return new Switches(
        flag(file, 22) != 0,
        flag(file, 33),
        flag(file, 34),
        file.line(40).integer(22, 25, "a switch") != 0,
        flag(file, 41) != 0,
        flag(file, 51) != 0,
        flag(file, 61),
        flag(file, 63) == 0,
        turbineLimits);
  }

  private static int flag(TextFile file, int number) {
    return number > file.size() ? 0 : file.line(number).integer(22, 25, "a switch");
  }
}
