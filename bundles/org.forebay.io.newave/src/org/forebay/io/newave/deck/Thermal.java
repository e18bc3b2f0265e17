package org.forebay.io.newave.deck;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.forebay.solver.problem.Values;

/** A thermal plant, with its dated changes and its maintenance. */
public final class Thermal {
  private final General general;
  private final int maintenanceYears;
  final int code;
  final int costClass;
  private final String name;
  private final int subsystem;
  private final boolean existing;

  /** The values of term.dat; percentages are kept as they stand. */
  final Map<Key, Double> registered = new EnumMap<>(Key.class);

  /** Twelve for the first year, then one for the later years. */
  Values minimaMw = Values.EMPTY;

  /** By study year. */
  Values costs = Values.EMPTY;

  Values committedMw = Values.EMPTY;
  final List<Change> changes = new ArrayList<>();
  final List<Outage> outages = new ArrayList<>();

  /** What can change. The first five are the keywords of expt.dat. */
  enum Key {
    POTEF,
    FCMAX,
    TEIFT,
    IPTER,
    GTMIN,
    COST
  }

  /** A value that holds from one month to another, both included. */
  record Change(Key key, double value, YearMonth from, YearMonth to) {}

  /** A unit out of service. */
  record Outage(LocalDate first, int days, double mw) {
    double averageMw(YearMonth month) {
      long from = Math.max(first.toEpochDay(), month.atDay(1).toEpochDay());
      long to = Math.min(first.toEpochDay() + days, month.atEndOfMonth().toEpochDay() + 1);
      return mw * Math.max(0, to - from) / month.lengthOfMonth();
    }
  }

  /** From a row of conft.dat. */
  Thermal(Line line, Market market, General general, Switches switches) {
    this.general = general;
    maintenanceYears = switches.maintenanceYears();
    code = line.integer(2, 5, "a plant");
    name = line.text(7, 18);
    subsystem = market.subsystemAt(line, 22, 25);
    existing = line.keyword(31, 32, "EX", "EE", "NE").equals("EX");
    costClass = line.integer(36, 39, "a cost class");
  }

  public int code() {
    return code;
  }

  public String name() {
    return name;
  }

  public int subsystem() {
    return subsystem;
  }

  boolean isExisting() {
    return existing;
  }

  /**
   * Available power. In the years with a maintenance plan, that replaces the planned outage rate.
   */
  public double maxMw(YearMonth month) {
    YearMonth at = general.installed(month);
    boolean planned = at.getYear() - general.start().getYear() < maintenanceYears;
    double installed = value(Key.POTEF, at, existing ? registered(Key.POTEF) : 0);
    double out =
        planned ? outages.stream().mapToDouble(outage -> outage.averageMw(month)).sum() : 0;
    return Math.max(0, installed - out)
        * value(Key.FCMAX, at, registered(Key.FCMAX))
        / 100
        * (1 - value(Key.TEIFT, at, registered(Key.TEIFT)) / 100)
        * (1 - value(Key.IPTER, at, planned ? 0 : registered(Key.IPTER)) / 100);
  }

  /** The output already chosen for the first months; empty if the plant needs no notice. */
  public Values committedMw() {
    return committedMw;
  }

  /** Output that must run, at most the available power. Post-study years hold December's. */
  public double minMw(YearMonth month) {
    YearMonth at = general.installed(month);
    int column = at.getYear() == general.start().getYear() ? at.getMonthValue() - 1 : 12;
    return Math.min(maxMw(month), value(Key.GTMIN, at, existing ? minimaMw.get(column) : 0));
  }

  /** The cost of each MWh. */
  public double cost(YearMonth month) {
    YearMonth at = general.installed(month);
    return value(Key.COST, at, costs.get(at.getYear() - general.start().getYear()));
  }

  private double registered(Key key) {
    return registered.getOrDefault(key, 0.0);
  }

  private double value(Key key, YearMonth month, double unchanged) {
    for (Change change : changes.reversed()) {
      if (change.key == key && !month.isBefore(change.from) && !month.isAfter(change.to)) {
        return change.value;
      }
    }
    return unchanged;
  }
}
