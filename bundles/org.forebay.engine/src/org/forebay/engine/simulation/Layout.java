package org.forebay.engine.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.engine.EngineFailure;
import org.forebay.formulation.Quantities;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.StageResult;
import org.forebay.programs.Violation;
import org.forebay.solver.stages.Output;

/**
 * Lays all that is reported of one stage out as a row of numbers: its outputs, and what follows
 * from them. Those of the whole stage come first, then those of its load blocks.
 */
final class Layout {
  /** A deficit below this share of the demand is rounding. */
  private static final double NO_DEFICIT = 1e-7;

  /** What one place in the row holds. */
  record Column(Quantity quantity, String element, String block, String unit) {}

  private final List<Column> columns = new ArrayList<>();
  private final Map<Quantity, int[]> places = new HashMap<>();

  /** By output, its place. */
  private final int[] placeOf;

  private final int wholeStage;

  private final int[] spills;

  Layout(SystemModel model) {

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
                        output.name().block(),
                        output.unit()))
            .toList();
    List<Column> all =
        new ArrayList<>(own.stream().filter(column -> column.block().isEmpty()).toList());
    List.copyOf(all).stream()
        .filter(column -> column.quantity().equals(Quantity.DEFICIT))
        .forEach(
            area -> all.add(new Column(Quantity.DEFICIT_RISK, area.element(), "", "probability")));
    all.add(new Column(Quantity.COST, Quantities.SYSTEM, "", "$"));
    all.add(new Column(Quantity.PENALTY, Quantities.SYSTEM, "", "$"));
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
    wholeStage = columns.size();
    own.stream()
        .filter(column -> !column.block().isEmpty())
        .sorted(
            Comparator.comparingInt(
                column ->
                    place.getOrDefault(
                        new Column(column.quantity(), column.element(), "", column.unit()), 0)))
        .forEach(
            column -> {
              place.put(column, columns.size());
              columns.add(column);
            });
    placeOf = own.stream().mapToInt(column -> place.getOrDefault(column, -1)).toArray();
    int[] spilled = places(Quantity.SPILLED);

    spills =
        IntStream.range(0, spilled.length)
            .filter(
                plant -> column(spilled[plant]).unit().equals("m3/s") && !model.isJunction(plant))
            .map(plant -> spilled[plant])
            .toArray();
  }

  /** The places of the spilled flows that are in m3/s, without those of junctions. */
  int[] spills() {
    return spills;
  }

  /** The number of places that are of the whole stage. */
  int wholeStage() {
    return wholeStage;
  }

  int size() {
    return columns.size();
  }

  Column column(int place) {
    return columns.get(place);
  }

  /** The places of a quantity over the whole stage, by element. */
  int[] places(Quantity quantity) {
    return places.getOrDefault(quantity, new int[0]);
  }

  /** NaN where the policy gives no value. */
  double[] row(int step, StageResult result) {
    if (result.outputs().size() != placeOf.length) {
      throw new EngineFailure("The stages of the model report different quantities", null);
    }
    double[] row = new double[size()];
    for (int k = 0; k < placeOf.length; k++) {
      row[placeOf[k]] = result.outputs().get(k);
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
