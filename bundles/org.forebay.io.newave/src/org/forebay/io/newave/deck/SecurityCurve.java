package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.forebay.io.newave.deck.Configuration.Ree;

/** curva.dat: the share of its greatest stored energy that an REE should keep, at a price. */
public final class SecurityCurve {
  private static final YearTable.Layout PERCENT = new YearTable.Layout(7, 5, 6);

  private final General general;
  private final Map<Ree, YearTable> curves = new LinkedHashMap<>();
  private final Map<Ree, Double> prices = new HashMap<>();
  private int settledIn;
  private boolean seasonal;

  /** No curve. */
  SecurityCurve(General general) {
    this.general = general;
  }

  static SecurityCurve read(DeckFiles files, General general, Map<Integer, Ree> rees) {
    SecurityCurve curve = new SecurityCurve(general);
    TextFile file = files.text(Role.CURVA);
    // Early versions have no line for the type, and start with the penalties' two headings.
    if (!file.line(2).text().matches("(?i)\\s*X.*")) {
      curve.readType(file.skip(1).next());
    }
    for (Line line : file.skip(2).rows()) {
      curve.prices.put(ree(line, rees), line.amount(10, 20, "a penalty"));
    }
    file.section(3, "the curves");
    while (!file.closes()) {
      Line heading = file.next();
      Ree ree = ree(heading, rees);
      YearTable table = YearTable.read(heading, file, general, PERCENT);
      table.requireWithin(0, 100, "a percentage");
      if (curve.curves.put(ree, table) != null) {
        throw heading.fault("REE " + ree.code() + " is repeated");
      }
    }
    files.ignored(
        Role.CURVA,
        "the curves of REEs that have no penalty",
        curve.curves.keySet().stream()
            .filter(ree -> curve.price(ree) == 0)
            .map(Ree::name)
            .toList());
    curve.curves.keySet().removeIf(ree -> curve.price(ree) == 0);
    if (file.skip(1).hasNext() && file.peek().text(27, 36).matches("0*[1-9]\\d*")) {
      files.ignored(Role.CURVA, "the iterative adjustment of the penalties");
    }
    return curve;
  }

  private void readType(Line line) {
    if (line.integer(2, 4, "the type of penalty", 0, 1) == 1) {
      settledIn = line.integer(6, 8, "the month of the penalty", 1, 12);
    }
    seasonal = line.integer(10, 12, "the seasonality flag", 0) == 1;
  }

  private static Ree ree(Line line, Map<Integer, Ree> rees) {
    Ree ree = rees.get(line.integer(2, 4, "an REE"));
    if (ree == null) {
      throw line.fault(2, 4, "there is no REE " + line.text(2, 4));
    }
    return ree;
  }

  /** The REEs that have a curve. */
  public List<Ree> rees() {
    return List.copyOf(curves.keySet());
  }

  /**
   * The month in which the year's largest miss is charged (type 1); 0 if every miss is (type 0).
   */
  public int settledIn() {
    return settledIn;
  }

  /** The cost of each MWh below the curve. */
  public double price(Ree ree) {
    return prices.getOrDefault(ree, 0.0);
  }

  public double share(Ree ree, YearMonth month) {
    YearTable table = curves.get(ree);
    return table == null
        ? 0
        : table.at(seasonal || table.usesPostRow(month) ? month : general.installed(month), 0)
            / 100;
  }
}
