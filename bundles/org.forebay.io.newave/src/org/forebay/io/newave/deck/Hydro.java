package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Values;

/** A hydro plant of the configuration. Volumes are in hm3 and flows in m3/s. */
public final class Hydro {
  /** The volumes, from empty to full, through which the line of evaporation is fitted. */
  private static final int POINTS = 11;

  /** The share of the useful volume at which NEWAVE takes a lake's usual level. */
  private static final double USUAL_FILL = 0.65;

  private static final double NO_LIMIT = 99_999;
  private static final double SECONDS_A_DAY = 86_400;

  private final Configuration row;
  private final General general;
  final Registration data;
  private final Set<Dated> seasonal;
  private final Map<Dated, DatedValues> dated = new EnumMap<>(Dated.class);
  final List<Unit> newUnits = new ArrayList<>();
  final List<YearTable> diversions = new ArrayList<>();
  @Nullable Filling filling;

  /** Of the useful volume. */
  double initialShare;

  /** What modif.dat can change from a month on, under its keyword. */
  enum Dated {
    VMAXT,
    VMINT,
    VAZMINT,
    VAZMAXT,
    TURBMAXT,
    TURBMINT,
    CFUGA,
    CMONT
  }

  /** A generating unit that enters service. */
  record Unit(YearMonth entry, double mw, double flow) {}

  /** The filling of the dead volume, of which a share is already there. */
  record Filling(YearMonth first, int months, double filled) {
    YearMonth end() {
      return first.plusMonths(months);
    }
  }

  Hydro(Configuration row, Registration data, General general, Set<Dated> seasonal) {
    this.seasonal = seasonal;
    initialShare = row.initialShare();
    this.row = row;
    this.data = data;
    this.general = general;
  }

  public Configuration row() {
    return row;
  }

  /** Whether it carries water from month to month. Daily and weekly regulation does not. */
  public boolean isReservoir() {
    return data.monthlyRegulation && data.maxHm3 > data.minHm3;
  }

  public double minHm3() {
    return isReservoir() ? data.minHm3 : steadyHm3();
  }

  public double maxHm3() {
    return isReservoir() ? data.maxHm3 : steadyHm3();
  }

  public double initialHm3() {
    return operates(general.start()) ? minHm3() + initialShare * (maxHm3() - minHm3()) : minHm3();
  }

  /** The operating limit, such as for flood control. */
  public double maxHm3(YearMonth month) {
    return Math.clamp(value(Dated.VMAXT, month, maxHm3()), minHm3(), maxHm3());
  }

  public double minHm3(YearMonth month) {
    return operates(month)
        ? Math.clamp(value(Dated.VMINT, month, minHm3()), minHm3(), maxHm3(month))
        : minHm3();
  }

  /** The first month with a full dead volume; none if the deck never builds it. */
  public Optional<YearMonth> entry() {
    Filling planned = filling;
    if (row.isBuilt()) {
      return Optional.of(general.start());
    }
    return planned != null
        ? Optional.of(planned.end())
        : newUnits.stream().map(Unit::entry).sorted().findFirst();
  }

  public boolean operates(YearMonth month) {
    return entry().filter(entry -> !month.isBefore(entry)).isPresent();
  }

  /** NEWAVE's equivalent productivity, PRODT: MW per m3/s at the mean head of the useful volume. */
  public double productivity(YearMonth month) {
    return productivity(month, maxHm3());
  }

  /** MW per m3/s on average, as the reservoir is drawn down from the given volume. */
  public double productivity(YearMonth month, double fromHm3) {
    double level = isReservoir() ? data.meanLevel(fromHm3) : data.level(steadyHm3());
    return data.productivity(
        value(Dated.CMONT, month, level) - value(Dated.CFUGA, month, data.tailraceM));
  }

  /** MW per m3/s with the reservoir full. */
  public double fullProductivity(YearMonth month) {
    return data.productivity(
        value(Dated.CMONT, month, data.level(maxHm3()))
            - value(Dated.CFUGA, month, data.tailraceM));
  }

  /** The lake's level with the useful volume at its usual share. */
  public double usualLevel(YearMonth month) {
    return value(Dated.CMONT, month, data.level(minHm3() + USUAL_FILL * (maxHm3() - minHm3())));
  }

  /**
   * Production by storage and outflow. Without a tailrace curve, the month's mean level stands for
   * it.
   *
   * @param levelBelow that of the next lake, which picks the nearest of several tailrace curves
   */
  public Production.HeadDependent head(YearMonth month, double levelBelow) {
    double fixed = value(Dated.CMONT, month, Double.NaN);
    return new Production.HeadDependent(
        data.specificProductivity,
        Double.isNaN(fixed) ? data.forebay : Values.of(fixed),
        data.tailraces.entrySet().stream()
            .min(Comparator.comparingDouble(curve -> Math.abs(curve.getKey() - levelBelow)))
            .map(Map.Entry::getValue)
            .orElse(Values.of(value(Dated.CFUGA, month, data.tailraceM))),
        data.lossInPercent ? data.loss / 100 : 0,
        data.lossInPercent ? 0 : data.loss);
  }

  public boolean spillRaisesTailrace() {
    return data.spillRaisesTailrace;
  }

  public double installedMw(YearMonth month) {
    return installed(month, data.unitMw, Unit::mw);
  }

  /** The installed power after outages. */
  public double availableMw(YearMonth month) {
    return installedMw(month) * data.availability();
  }

  /** The rated flow, or the flow that gives the rated power if that is less, after outages. */
  public double maxTurbined(YearMonth month) {
    double productivity = productivity(month);
    double rated =
        productivity > 0
            ? Math.min(
                installed(month, data.unitFlow, Unit::flow), installedMw(month) / productivity)
            : 0;
    return Math.min(rated * data.availability(), value(Dated.TURBMAXT, month, rated));
  }

  public double minTurbined(YearMonth month) {
    return Math.min(value(Dated.TURBMINT, month, 0), maxTurbined(month));
  }

  public double minOutflow(YearMonth month) {
    return operates(month) ? value(Dated.VAZMINT, month, data.minFlow) : 0;
  }

  /** Infinite for no limit, and never below the minimum. */
  public double maxOutflow(YearMonth month) {
    double most = operates(month) ? value(Dated.VAZMAXT, month, NO_LIMIT) : NO_LIMIT;
    return most >= NO_LIMIT ? Double.POSITIVE_INFINITY : Math.max(most, minOutflow(month));
  }

  /** Evaporation at a volume, on the line that best fits the lake over its useful volume. */
  public double evaporation(YearMonth month, double hm3) {
    double mean =
        IntStream.range(0, POINTS)
            .mapToDouble(k -> lakeEvaporation(month, volume(k)))
            .average()
            .orElseThrow();
    return mean + evaporationPerHm3(month) * (hm3 - volume(POINTS / 2));
  }

  /** The slope of that line, by least squares. */
  public double evaporationPerHm3(YearMonth month) {
    double moment = 0;
    double spread = 0;
    for (int k = 0; k < POINTS / 2; k++) {
      double width = volume(POINTS - 1 - k) - volume(k);
      moment +=
          width
              * (lakeEvaporation(month, volume(POINTS - 1 - k))
                  - lakeEvaporation(month, volume(k)));
      spread += width * width;
    }
    return spread > 0 ? moment / spread : 0;
  }

  private double volume(int point) {
    return minHm3() + (maxHm3() - minHm3()) * point / (POINTS - 1);
  }

  private double lakeEvaporation(YearMonth month, double hm3) {
    double level = value(Dated.CMONT, month, data.level(hm3));
    // A millimetre on a square kilometre is 1000 m3. February is always short, so years repeat.
    double cubicMetres = 1000 * data.evaporationMm[month.getMonthValue() - 1] * data.areaKm2(level);
    return operates(month) ? cubicMetres / (SECONDS_A_DAY * month.getMonth().minLength()) : 0;
  }

  /** Water taken for other uses, less water returned, plus what fills the dead volume. */
  public double withdrawal(YearMonth month) {
    double taken = -diversions.stream().mapToDouble(table -> table.at(month, 0)).sum();
    Filling planned = filling;
    if (planned != null
        && !row.isBuilt()
        && !month.isBefore(planned.first)
        && month.isBefore(planned.end())) {
      taken +=
          1e6
              * data.minHm3
              * (1 - planned.filled)
              / planned.months
              / (SECONDS_A_DAY * month.lengthOfMonth());
    }
    return taken;
  }

  DatedValues dated(Dated key) {
    return dated.computeIfAbsent(key, unused -> new DatedValues(general));
  }

  /** Tells whether it had such records. */
  boolean clear(Dated key) {
    return dated.remove(key) != null;
  }

  private double steadyHm3() {
    return data.monthlyRegulation || data.referenceHm3 <= 0 ? data.maxHm3 : data.referenceHm3;
  }

  private double installed(YearMonth month, double[] rating, ToDoubleFunction<Unit> added) {
    YearMonth at = general.installed(month);
    double built = row.isBuilt() ? data.installed(rating) : 0;
    return operates(month)
        ? built
            + newUnits.stream().filter(unit -> !at.isBefore(unit.entry)).mapToDouble(added).sum()
        : 0;
  }

  private double value(Dated key, YearMonth month, double unchanged) {
    DatedValues values = dated.get(key);
    return values == null ? unchanged : values.at(month, seasonal.contains(key), unchanged);
  }
}
