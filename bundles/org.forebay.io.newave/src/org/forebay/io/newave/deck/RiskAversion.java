package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.List;

/** cvar.dat: CVaR's tail (alpha) and weight (lambda), constant or by month. */
public final class RiskAversion {
  private static final YearTable.Layout PERCENT = new YearTable.Layout(8, 5, 7);

  private double tail;
  private double weight;
  private List<YearTable> byMonth = List.of();

  RiskAversion(DeckFiles files, General general, Switches switches) {
    if (!files.enabled(Role.CVAR, switches.cvar() != 0)) {
      return;
    }
    TextFile file = files.text(Role.CVAR);
    Line constants = file.skip(2).next();
    tail = constants.share(8, 12, "alpha");
    weight = constants.share(15, 19, "lambda");
    if (switches.cvar() == 2) {
      byMonth =
          List.of(
              table(file, general, "the alphas by month"),
              table(file, general, "the lambdas by month"));
      for (Line line : file.rows()) {
        if (line.text().matches("(?i)\\s*(\\d{4}|POS)\\s.*")) {
          throw line.fault(1, 4, "expected a year; are the columns shifted?");
        }
      }
    }
  }

  private static YearTable table(TextFile file, General general, String what) {
    YearTable table = YearTable.read(file.section(2, what).peek(), file, general, PERCENT);
    table.requireWithin(0, 100, "a percentage");
    return table;
  }

  /** The share of the outcomes that count as the worst; 1 without risk aversion. */
  public double tail(YearMonth month) {
    double share = share(0, month, tail);
    return share > 0 ? share : 1;
  }

  public double weight(YearMonth month) {
    return share(0, month, tail) > 0 ? share(1, month, weight) : 0;
  }

  /** A month that is blank or zero takes the constant. */
  private double share(int table, YearMonth month, double constant) {
    double percent = byMonth.isEmpty() ? 0 : byMonth.get(table).at(month, 0);
    return percent > 0 ? percent / 100 : constant;
  }
}
