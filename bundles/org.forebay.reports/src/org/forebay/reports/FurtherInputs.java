package org.forebay.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.charts.Axis;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.runs.PrintedUnits;
import org.forebay.engine.StageSpan;
import org.forebay.formulation.Kinds;
import org.forebay.formulation.ResolvedElement;
import org.forebay.formulation.SystemModel;
import org.forebay.model.ElementTable;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.reports.page.Block;
import org.forebay.reports.page.Rows;
import org.forebay.solver.problem.Values;

/** The inputs that a problem cannot carry, as tables. The metamodel says what their columns are. */
record FurtherInputs(SystemModel model) {
  /** By title. A table may have no rows. */
  Map<String, Block.Grid> grids() {
    Map<String, Block.Grid> grids = new LinkedHashMap<>();
    for (ElementTable table : ElementTable.ALL) {
      grids.put(
          Features.label(table.list())
              + (Kinds.CARRIED.contains(table.name()) ? ": further fields" : ""),
          elements(table));
    }
    grids.put("Energy reservoirs", groups());
    grids.put("Factors by load block", factors());
    grids.put("Values drawn by chance", drawn());
    grids.put("Calendar", calendar());
    return grids;
  }

  /** The elements' names, then their numbers, without the columns that none of them fills. */
  private Block.Grid elements(ElementTable table) {
    List<ResolvedElement> own =
        model.elements().stream()
            .filter(element -> element.kind().equals(table.name()))
            .filter(element -> !element.numbers().isEmpty() || element.texts().size() > 1)
            .toList();
    List<Field> fields =
        table.columns().values().stream()
            .filter(field -> own.stream().anyMatch(element -> !cell(element, field).isEmpty()))
            .sorted(Comparator.comparing(Field::isNumber))
            .toList();
    return new Block.Grid(
        fields.stream().map(field -> heading(table, field)).toList(),
        (int) fields.stream().filter(field -> !field.isNumber()).count(),
        own.stream()
            .map(element -> fields.stream().map(field -> cell(element, field)).toList())
            .toList());
  }

  /**
   * A price goes without its unit, which follows the price basis, and so does water, whose unit is
   * the plant's.
   */
  private static String heading(ElementTable table, Field field) {
    String unit = Features.unit(field.feature());
    boolean ofPlant =
        Set.of(Kinds.HYDRO, Kinds.WATERWAYS, Kinds.PLANES).contains(table.name())
            && PrintedUnits.pretty(unit).contains("m³");
    return Features.label(field.feature())
        + (unit.isEmpty() || unit.startsWith("$") || ofPlant ? "" : " (" + unit + ")");
  }

  /** A run that is older than a column has no value for it. */
  private static String cell(ResolvedElement element, Field field) {
    String column = field.column();
    Values values = element.numbers().get(column);
    if (values == null || element.texts().containsKey(column)) {
      return element.text(column);
    }
    if (element.drawn().containsKey(column)) {
      return "drawn";
    }
    return field.isNumber()
        ? given(values.stream())
        : values.stream().mapToObj(ChartNumbers::text).collect(Collectors.joining("; "));
  }

  private static String given(DoubleStream values) {
    double[] known = values.filter(value -> !Double.isNaN(value)).toArray();
    return known.length == 0 ? "" : InputSection.range(DoubleStream.of(known));
  }

  private Block.Grid groups() {
    List<String> groups = model.groups();
    return Rows.grid(
        "Group | Plants",
        2,
        groups.stream()
            .distinct()
            .map(
                group ->
                    Rows.row(
                        group,
                        IntStream.range(0, groups.size())
                            .filter(i -> groups.get(i).equals(group))
                            .mapToObj(i -> model.problem().hydro().get(i).name())
                            .collect(Collectors.joining(", ")))));
  }

  private Block.Grid factors() {
    List<String> header = new ArrayList<>(List.of("Element", "Field"));
    model.problem().stage(0).blocks().forEach(block -> header.add(block.name()));
    List<List<String>> rows = new ArrayList<>();
    for (ResolvedElement element : model.elements()) {
      element
          .factors()
          .forEach(
              (field, byBlock) ->
                  rows.add(
                      Stream.concat(
                              Stream.of(element.name(), field.replace('_', ' ')),
                              byBlock.stream().map(factor -> given(factor.stream())))
                          .toList()));
    }
    return new Block.Grid(header, 2, rows);
  }

  private Block.Grid drawn() {
    return Rows.grid(
        "Element | Field | Values",
        2,
        model.elements().stream()
            .flatMap(
                element ->
                    element.drawn().keySet().stream()
                        .map(
                            field ->
                                Rows.row(
                                    element.name(),
                                    field.replace('_', ' '),
                                    given(outcomes(element, field))))));
  }

  private DoubleStream outcomes(ResolvedElement element, String field) {
    return IntStream.range(0, model.stages())
        .boxed()
        .flatMapToDouble(
            step ->
                model.process().at(step).outcomes().stream()
                    .flatMap(List::stream)
                    .mapToDouble(
                        outcome -> element.at(step, outcome.noise()).number(field, Double.NaN)));
  }

  private Block.Grid calendar() {
    List<List<String>> rows = new ArrayList<>();
    double weight = 1;
    boolean given =
        model.elements().stream().anyMatch(element -> element.kind().equals(Kinds.CALENDAR));
    for (int step = 0; given && step < model.stages(); step++) {
      StageSpan span = StageSpan.of(model, step);
      rows.add(
          Rows.row(
              step + 1,
              Axis.text(span.date()),
              Axis.text(span.last()),
              span.days(),
              ChartNumbers.text(weight, 6)));
      weight *= model.discount(step);
    }
    return Rows.grid("Stage | First day | Last day | Days | Weight of its cost", 3, rows.stream());
  }
}
