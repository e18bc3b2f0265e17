package org.forebay.solver.sdp;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.formulation.Quantities;
import org.forebay.solver.Table;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.Output;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StateVariable;

/**
 * The future-cost and decision tables of a policy, on its grid or, if that is long, a coarser one.
 */
final class PolicyTables<T extends CostTable> {
  private static final Set<String> FLOWS =
      Set.of(Quantities.INFLOW, Quantities.TURBINED, Quantities.SPILLED);
  private static final int MOST_POINTS = 101;
  private static final int MOST_ROWS = 25_000;

  /** A single plant's rows are quick to work out, so a grid of classical size is shown whole. */
  private static final int MOST_ROWS_OF_SMALL_GRID = 125_000;

  private final StageModel model;
  private final StorageGrid grid;
  private final List<List<T>> tables;
  private final Supplier<ModelPolicy.Planner> planners;
  private final boolean markov;

  /** The rows for one stage, regime and storage. */
  @FunctionalInterface
  private interface Rows {
    void add(int stage, int regime, Values storage, Consumer<DoubleStream> row);
  }

  PolicyTables(
      StageModel model,
      StorageGrid grid,
      List<List<T>> tables,
      Supplier<ModelPolicy.Planner> planners) {
    this.model = model;
    this.grid = grid;
    this.tables = tables;
    this.planners = planners;
    markov = tables.stream().anyMatch(byRegime -> byRegime.size() > 1);
  }

  List<Table> both() {
    return List.of(futureCost(), decisions());
  }

  private Table futureCost() {
    List<String> columns = stateColumns();
    columns.add("cost_from_stage");
    for (int axis = 0; axis < grid.axes(); axis++) {
      StateVariable state = model.states().get(grid.state(axis));
      String quantity = state.name().quantity();
      columns.add(
          column(
              quantity.equals(Quantities.STORAGE) ? "water_value_per" : quantity + "_value_per",
              state));
    }
    Rows rows =
        (stage, regime, storage, row) -> {
          T table = tables.get(stage).get(regime);
          row.accept(
              DoubleStream.concat(
                  DoubleStream.of(table.value(storage)),
                  IntStream.range(0, grid.axes())
                      .mapToDouble(axis -> table.waterValue(storage, axis))));
        };
    StorageGrid shown = shown(1);
    return new Table("future-cost", columns, () -> iterate(shown, rows));
  }

  private Table decisions() {
    List<String> columns = stateColumns();
    columns.addAll(List.of("outcome", "probability"));
    flows(0, model.process().outcomes(0, 0).getFirst())
        .forEach(
            flow ->
                columns.add(column(flow.name().quantity(), flow.unit(), flow.name().element())));
    int outcomes = model.process().outcomes(model.stages() - 1, 0).size();
    StorageGrid shown = shown(outcomes);
    return new Table(
        "decisions",
        columns,
        () -> {
          ModelPolicy.Planner planner = planners.get();
          return iterate(
              shown,
              (stage, regime, storage, row) ->
                  decide(planner, stage, new State(storage, Values.EMPTY, regime), row));
        });
  }

  private void decide(
      ModelPolicy.Planner planner, int stage, State state, Consumer<DoubleStream> row) {
    int step = stage == 0 && model.periodic() ? model.stages() : stage;

    int number = 0;
    for (Outcome outcome : model.process().outcomes(step, state.regime())) {
      Operation operation = planner.plan(step, state, outcome.noise(), outcome.regime());
      DoubleStream.Builder cells = DoubleStream.builder().add(++number).add(outcome.probability());
      flows(step, outcome)
          .forEach(flow -> cells.add(flow.value().value(state, outcome.noise(), operation)));
      row.accept(cells.build());
    }
  }

  /** Works out one stage's rows at a time. */
  private Iterator<Values> iterate(StorageGrid shown, Rows rows) {
    return IntStream.range(0, model.stages())
        .boxed()
        .flatMap(stage -> stageRows(shown, rows, stage).stream())
        .iterator();
  }

  private List<Values> stageRows(StorageGrid shown, Rows rows, int stage) {
    List<Values> made = new ArrayList<>();
    for (int regime = 0; regime < tables.get(stage).size(); regime++) {
      for (int point = 0; point < shown.size(); point++) {
        Values storage = shown.storage(shown.above(point));
        DoubleStream.Builder key =
            DoubleStream.builder().add(stage + 1).add(middle(stage).getMonthValue());
        if (markov) {
          key.add(regime + 1);
        }
        IntStream.range(0, grid.axes()).forEach(axis -> key.add(storage.get(grid.state(axis))));
        double[] state = key.build().toArray();
        rows.add(
            stage,
            regime,
            storage,
            cells ->
                made.add(Values.of(DoubleStream.concat(Arrays.stream(state), cells).toArray())));
      }
    }
    return made;
  }

  /** A stage belongs to the month of this day. */
  private LocalDate middle(int stage) {
    LocalDate first = model.date(stage);
    return first.plusDays(ChronoUnit.DAYS.between(first, model.date(stage + 1)) / 2);
  }

  private StorageGrid shown(int rowsPerPoint) {
    boolean small = SinglePlant.fits(model) && grid.points() <= MOST_POINTS;
    int mostRows = small ? MOST_ROWS_OF_SMALL_GRID : MOST_ROWS;
    double perTable =
        (double) mostRows / rowsPerPoint / tables.stream().skip(1).mapToInt(List::size).sum();
    long fitting = (long) Math.pow(perTable, 1.0 / Math.max(1, grid.axes()));
    return new StorageGrid(model, Math.clamp(fitting, 2, Math.min(MOST_POINTS, grid.points())));
  }

  private List<String> stateColumns() {
    List<String> columns =
        new ArrayList<>(markov ? List.of("stage", "month", "regime") : List.of("stage", "month"));
    for (int axis = 0; axis < grid.axes(); axis++) {
      StateVariable state = model.states().get(grid.state(axis));
      columns.add(column(state.name().quantity(), state));
    }
    return columns;
  }

  /** The outputs that the table of decisions shows. */
  private Stream<Output> flows(int step, Outcome outcome) {
    return model.stage(step, outcome.noise()).outputs().stream()
        .filter(
            output -> FLOWS.contains(output.name().quantity()) && output.name().block().isEmpty());
  }

  private static String column(String quantity, StateVariable state) {
    return column(quantity, state.unit(), state.name().element());
  }

  private static String column(String quantity, String unit, String element) {
    return quantity
        + "_"
        + unit.replace("MWmonth", "mw_stage").replace("/", "").toLowerCase(Locale.ROOT)
        + ":"
        + element;
  }
}
