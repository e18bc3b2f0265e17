package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.files.NumberText;
import org.forebay.model.Elements;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;

/**
 * Turns the natural flows that were just pasted in a sheet into each plant's own.
 *
 * @param columns those that were pasted
 */
record PastedFlows(Sheet sheet, List<Integer> columns) {
  /** The pasted plants that have others above them, for which the two kinds differ. */
  List<HydroPlant> belowOthers() {
    return pasted().filter(plant -> !above(plant).isEmpty()).distinct().toList();
  }

  /** Returns how many of the increments are negative. */
  int toIncrements(List<Integer> rows) {
    Set<HydroPlant> pasted = pasted().collect(Collectors.toSet());
    List<Runnable> entries = new ArrayList<>();
    int negative = 0;
    for (int column : columns) {
      List<HydroPlant> above = sheet.inflowOf(column).map(PastedFlows::above).orElse(List.of());
      for (int row : above.isEmpty() ? List.<Integer>of() : rows) {
        double natural = sheet.cell(row, column).value();
        if (Double.isFinite(natural)) {
          double own = natural;
          for (HydroPlant plant : above) {
            own -= natural(row, column, plant, pasted, new HashSet<>());
          }
          String text = Double.isFinite(own) ? NumberText.format(Math.rint(own * 1e9) / 1e9) : "";
          negative += own < -1e-9 ? 1 : 0;
          entries.add(() -> sheet.cell(row, column).enter(text));
        }
      }
    }
    entries.forEach(Runnable::run);
    return negative;
  }

  /** A gap in a pasted flow is a gap below it too, as in the file readers. */
  private double natural(
      int row, int column, HydroPlant plant, Set<HydroPlant> pasted, Set<HydroPlant> seen) {
    double flow = sheet.inflow(row, column, plant);
    if (pasted.contains(plant)) {
      return flow;
    }
    if (Double.isNaN(flow) || !seen.add(plant)) {
      throw new BadInputException(
          "",
          "row " + (row + 1),
          "the flow of "
              + Elements.name(plant)
              + ", upstream, is not known there. Paste it first, or in the same block");
    }
    for (HydroPlant higher : above(plant)) {
      flow += natural(row, column, higher, pasted, seen);
    }
    return flow;
  }

  private Stream<HydroPlant> pasted() {
    return columns.stream().flatMap(column -> sheet.inflowOf(column).stream());
  }

  private static List<HydroPlant> above(HydroPlant plant) {
    return ((PowerSystem) plant.eContainer())
        .getHydroPlants().stream().filter(other -> other.getDownstream() == plant).toList();
  }
}
