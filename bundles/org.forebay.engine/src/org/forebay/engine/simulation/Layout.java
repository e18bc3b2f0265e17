package org.forebay.engine.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.formulation.Quantities;
import org.forebay.programs.StageResult;
import org.forebay.programs.Violation;
import org.forebay.solver.stages.Output;
import org.forebay.solver.stages.StageModel;

/**
 * Lays all that is reported of one stage out as a row of numbers: its outputs, and what follows
 * from them.
 */
final class Layout {
  /** A deficit below this share of the demand is rounding. */
  private static final double NO_DEFICIT = 1e-7;

  /** What one place in the row holds. */
  record Column(Quantity quantity, String element, String unit) {}

  private final List<Column> columns = new ArrayList<>();
  private final Map<Quantity, int[]> places = new HashMap<>();

  /** By output, its place. */
  private final int[] placeOf;

  Layout(StageModel model) {
    List<Output> outputs =
        model.stage(0, model.process().outcomes(0, 0).getFirst().noise()).outputs();
    Map<Quantity, List<Column>> byQuantity = new LinkedHashMap<>();
    Quantity.ORDER.forEach(quantity -> byQuantity.put(quantity, new ArrayList<>()));
    List<Column> own =
        outputs.stream()
            .map(
                output ->
                    new Column(
                        new Quantity(output.name().quantity()),
                        output.name().element(),
                        output.unit()))
            .toList();
    List<Column> all =
        new ArrayList<>(
            IntStream.range(0, own.size())
                .filter(k -> outputs.get(k).name().block().isEmpty())
                .mapToObj(own::get)
                .toList());
    List.copyOf(all).stream()
        .filter(column -> column.quantity().equals(Quantity.DEFICIT))
        .forEach(area -> all.add(new Column(Quantity.DEFICIT_RISK, area.element(), "probability")));
    all.add(new Column(Quantity.COST, Quantities.SYSTEM, "$"));
    all.add(new Column(Quantity.PENALTY, Quantities.SYSTEM, "$"));
    all.forEach(
        column ->
            byQuantity.computeIfAbsent(column.quantity(), unused -> new ArrayList<>()).add(column));
    Map<Column, Integer> place = new HashMap<>();
    byQuantity.forEach(
        (quantity, ofElements) -> {
          places.put(
              quantity,
              IntStream.range(columns.size(), columns.size() + ofElements.size()).toArray());
          for (Column column : ofElements) {
            place.put(column, columns.size());
            columns.add(column);
          }
        });
    placeOf =
        IntStream.range(0, own.size())
            .map(
                k ->
                    outputs.get(k).name().block().isEmpty()
                        ? place.getOrDefault(own.get(k), -1)
                        : -1)
            .toArray();
  }

  int size() {
    return columns.size();
  }

  Column column(int place) {
    return columns.get(place);
  }

  /** The places of a quantity, by element. */
  int[] places(Quantity quantity) {
    return places.getOrDefault(quantity, new int[0]);
  }

  /** NaN where the policy gives no value. */
  double[] row(StageResult result) {
    double[] row = new double[size()];
    for (int k = 0; k < placeOf.length; k++) {
      if (placeOf[k] >= 0) {
        row[placeOf[k]] = result.outputs().get(k);
      }
    }
    int[] deficit = places(Quantity.DEFICIT);
    int[] demand = places(Quantity.DEMAND);
    int[] risk = places(Quantity.DEFICIT_RISK);
    for (int a = 0; a < risk.length; a++) {
      row[risk[a]] = row[deficit[a]] > NO_DEFICIT * Math.abs(row[demand[a]]) ? 1 : 0;
    }
    row[places(Quantity.COST)[0]] = result.cost();
    for (Violation violation : result.violations()) {
      row[places(Quantity.PENALTY)[0]] += violation.cost();
    }
    return row;
  }
}
