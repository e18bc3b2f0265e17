package org.forebay.io.flows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.forebay.fitting.Note;
import org.forebay.io.flows.FlowOptions.Setting;
import org.forebay.io.flows.Gauge.Measure;
import org.forebay.io.tables.grid.Words;

/** The reading of one file: takes its numbers, in any unit, and keeps its report. */
final class FlowReading {
  private static final int MOST_NAMED = 10;

  final FlowOptions options;
  final GapMarks gaps;

  private final Path file;
  private final Observations flows;
  private final Set<Note> notes = new LinkedHashSet<>();
  private final Set<Setting> used = EnumSet.noneOf(Setting.class);
  private final Map<String, Optional<FlowUnit>> units = new HashMap<>();

  /** By each unit as it is written, the series that have it. */
  private final Map<String, Set<String>> stated = new LinkedHashMap<>();

  /** By each unit that is none of flow, its first place. */
  private final Map<String, String> unknown = new LinkedHashMap<>();

  private final List<UnsettledException> faults = new ArrayList<>();
  private int unnamedFaults;

  FlowReading(Path file, FlowOptions options) {
    this.file = file;
    this.options = options;
    gaps = new GapMarks(options.gaps());
    flows = new Observations(file.toString());
  }

  void note(Note note) {
    notes.add(note);
  }

  /** Keeps the fault of a cell, so that all can be mended at once. One option mends all marks. */
  void refuse(UnsettledException fault) {
    if (faults.isEmpty() && fault.setting() == Setting.DECIMAL) {
      throw fault;
    } else if (faults.size() < MOST_NAMED) {
      faults.add(fault);
    } else {
      unnamedFaults++;
    }
  }

  /** Notes that an option had something to settle. */
  void use(Setting setting) {
    used.add(setting);
  }

  /** Whether numbers in a unit are flows. If not, the report or the error will name the unit. */
  boolean accepts(String unit, Supplier<String> place) {
    if (unit.isEmpty() || options.unit().isPresent() || known(unit).isPresent()) {
      return true;
    }
    unknown.computeIfAbsent(unit, key -> place.get());
    return false;
  }

  private Optional<FlowUnit> known(String unit) {
    return units.computeIfAbsent(unit, FlowUnit::parse);
  }

  /**
   * @param unit as the file writes it; empty if it states none
   * @param text the number as the file writes it
   */
  void add(
      String label, String unit, Moment moment, double value, String text, Supplier<String> place) {
    Optional<FlowUnit> own = options.unit().or(() -> known(unit));
    Measure measure =
        own.map(u -> u.isEnergy() ? Measure.ENERGY : Measure.WATER).orElse(Measure.UNSTATED);
    double flow = own.map(u -> u.convert(value, moment)).orElse(value);
    stated.computeIfAbsent(unit, key -> new LinkedHashSet<>()).add(label);
    gaps.offer(label, value, text, () -> flows.add(label, measure, moment, flow, place));
  }

  FlowTable table(String layout) {
    if (!faults.isEmpty()) {
      throw faults.getFirst().and(faults.subList(1, faults.size()), unnamedFaults);
    }
    if (stated.isEmpty() && !unknown.isEmpty()) {
      Map.Entry<String, String> first = unknown.entrySet().iterator().next();
      throw new UnsettledException(
          file,
          first.getValue(),
          "the unit " + Words.quote(first.getKey()) + " cannot be converted to m³/s or MW",
          Setting.UNIT);
    }
    List<Note> report = new ArrayList<>(notes);
    unknown.forEach(
        (unit, place) ->
            report.add(
                Note.ignored("values in " + unit, "no unit of flow; the first is at " + place)));
    stated.forEach((unit, series) -> report.add(unitNote(unit, series)));
    gaps.settle(report);
    unused(
        Setting.FIRST_YEAR, options.firstYear() != 0, "the file gives its years in full", report);
    unused(Setting.DATE_ORDER, options.dateOrder().isPresent(), "no date needs it", report);
    unused(Setting.COLUMN, !options.column().isEmpty(), "this layout has no choice", report);
    return flows.table(layout, report.stream().distinct().toList(), options.seasons());
  }

  private void unused(Setting setting, boolean given, String why, List<Note> report) {
    if (given && !used.contains(setting)) {
      report.add(Note.ignored("the option " + Words.quote(setting.label()), why));
    }
  }

  private Note unitNote(String unit, Set<String> series) {
    String whose = stated.size() > 1 ? ": " + Note.list(series) : "";
    Optional<FlowUnit> given = options.unit();
    if (given.isPresent()) {
      boolean overruled = !unit.isEmpty() && !known(unit).equals(given);
      return overruled
          ? Note.approximated(
              "unit", "the file says " + unit + ", but the unit given counts" + whose)
          : Note.read("unit", "as given" + conversion(given.get()));
    }
    return Note.read(
        "unit",
        known(unit)
                .map(own -> unit + conversion(own))
                .orElse("none is stated, so taken as m³/s, or as MW for an energy reservoir")
            + whose);
  }

  private static String conversion(FlowUnit unit) {
    return unit.isKept()
        ? ""
        : ", converted to "
            + (unit.isEnergy() ? "mean MW" : "m³/s")
            + (unit.per() == FlowUnit.Per.PERIOD ? " by the days of each period" : "");
  }
}
