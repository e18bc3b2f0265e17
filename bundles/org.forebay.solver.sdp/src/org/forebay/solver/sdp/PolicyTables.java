package org.forebay.solver.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.Table;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * The future-cost and decision tables of a policy, on its grid or, if that is long, a coarser one.
 */
final class PolicyTables<T extends CostTable> {
  private static final int MOST_POINTS = 101;
  private static final int MOST_ROWS = 25_000;

  /** A single plant's rows are quick to work out, so a grid of classical size is shown whole. */
  private static final int MOST_ROWS_OF_SMALL_GRID = 125_000;

  private final Problem problem;
  private final Grid grid;
  private final List<List<T>> tables;
  private final Supplier<Policy.Operator> operators;
  private final boolean markov;

  /** The rows for one stage, regime and storage. */
  @FunctionalInterface
  private interface Rows {
    void add(int stage, int regime, Values storage, Consumer<DoubleStream> row);
  }

  PolicyTables(
      Problem problem, Grid grid, List<List<T>> tables, Supplier<Policy.Operator> operators) {
    this.problem = problem;
    this.grid = grid;
    this.tables = tables;
    this.operators = operators;
    markov = tables.stream().anyMatch(byRegime -> byRegime.size() > 1);
  }

  List<Table> both() {
    return List.of(futureCost(), decisions());
  }

  private Table futureCost() {
    List<String> columns = stateColumns();
    columns.add("cost_from_stage");
    for (int axis = 0; axis < grid.axes(); axis++) {
      columns.add(column("water_value_per_", grid.plant(axis), true));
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
    Grid shown = shown(1);
    return new Table("future-cost", columns, () -> iterate(shown, rows));
  }

  private Table decisions() {
    List<String> columns = stateColumns();
    columns.addAll(List.of("outcome", "probability"));
    for (int i = 0; i < problem.hydro().size(); i++) {
      for (String quantity : List.of("inflow_", "turbined_", "spilled_")) {
        columns.add(column(quantity, i, false));
      }
    }
    int outcomes = problem.inflows().outcomes(problem.stages().size() - 1, 0).size();
    Grid shown = shown(outcomes);
    return new Table(
        "decisions",
        columns,
        () -> {
          Policy.Operator operator = operators.get();
          return iterate(
              shown,
              (stage, regime, storage, row) ->
                  decide(operator, stage, new State(storage, Values.EMPTY, regime), row));
        });
  }

  private void decide(
      Policy.Operator operator, int stage, State state, Consumer<DoubleStream> row) {
    int step = stage == 0 && problem.periodic() ? problem.stages().size() : stage;
    List<LoadBlock> blocks = problem.stage(step).blocks();
    int number = 0;
    for (Outcome outcome : problem.inflows().outcomes(step, state.regime())) {
      Decision decision = operator.decide(step, state, outcome.noise(), outcome.regime());
      DoubleStream.Builder cells = DoubleStream.builder().add(++number).add(outcome.probability());
      for (int i = 0; i < problem.hydro().size(); i++) {
        double turbined = 0;
        for (int b = 0; b < blocks.size(); b++) {
          turbined += blocks.get(b).share() * decision.turbined().get(i * blocks.size() + b);
        }
        cells.add(outcome.noise().get(i)).add(turbined).add(decision.spilled().get(i));
      }
      row.accept(cells.build());
    }
  }

  /** Works out one stage's rows at a time. */
  private Iterator<Values> iterate(Grid shown, Rows rows) {
    return IntStream.range(0, problem.stages().size())
        .boxed()
        .flatMap(stage -> stageRows(shown, rows, stage).stream())
        .iterator();
  }

  private List<Values> stageRows(Grid shown, Rows rows, int stage) {
    List<Values> made = new ArrayList<>();
    for (int regime = 0; regime < tables.get(stage).size(); regime++) {
      for (int point = 0; point < shown.size(); point++) {
        Values storage = shown.storage(shown.above(point));
        DoubleStream.Builder key =
            DoubleStream.builder().add(stage + 1).add(problem.month(stage).getMonthValue());
        if (markov) {
          key.add(regime + 1);
        }
        IntStream.range(0, grid.axes()).forEach(axis -> key.add(storage.get(grid.plant(axis))));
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

  private Grid shown(int rowsPerPoint) {
    boolean small = SinglePlant.fits(problem) && grid.points() <= MOST_POINTS;
    int mostRows = small ? MOST_ROWS_OF_SMALL_GRID : MOST_ROWS;
    double perTable =
        (double) mostRows / rowsPerPoint / tables.stream().skip(1).mapToInt(List::size).sum();
    long fitting = (long) Math.pow(perTable, 1.0 / Math.max(1, grid.axes()));
    return new Grid(problem, Math.clamp(fitting, 2, Math.min(MOST_POINTS, grid.points())));
  }

  private List<String> stateColumns() {
    List<String> columns =
        new ArrayList<>(markov ? List.of("stage", "month", "regime") : List.of("stage", "month"));
    for (int axis = 0; axis < grid.axes(); axis++) {
      columns.add(column("storage_", grid.plant(axis), true));
    }
    return columns;
  }

  private String column(String quantity, int plant, boolean ofStorage) {
    HydroPlant hydro = problem.hydro().get(plant);
    boolean energy = hydro.kind() == HydroPlant.Kind.ENERGY;
    String storageUnit = energy ? "mw_stage" : "hm3";
    String flowUnit = energy ? "mw" : "m3s";
    return quantity + (ofStorage ? storageUnit : flowUnit) + ":" + hydro.name();
  }
}
