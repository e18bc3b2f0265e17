package org.forebay.reports;

import static org.forebay.reports.Rows.facts;
import static org.forebay.reports.Rows.grid;
import static org.forebay.reports.Rows.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.charts.Axis;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.runs.PrintedUnits;
import org.forebay.charts.runs.RunText;
import org.forebay.engine.input.Regimes;
import org.forebay.formulation.ResolvedElement;
import org.forebay.formulation.SystemModel;
import org.forebay.model.ElementTable;
import org.forebay.model.Features;
import org.forebay.model.Field;
import org.forebay.reports.page.Block;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/** The problem that a run solved, as it was stored with the run. */
final class InputSection {
  private static final int UNFOLDED_ROWS = 15;
  private static final int YEAR = 12;

  private final Problem problem;

  private InputSection(Problem problem) {
    this.problem = problem;
  }

  static Block.Section of(SystemModel model) {
    InputSection inputs = new InputSection(model.problem());
    List<Block> blocks = new ArrayList<>(List.of(inputs.study()));
    blocks.add(
        new Block.Paragraph(
            "Where a limit or a cost changes with the month, its lowest and highest values are given."));
    add(blocks, "Hydro plants", inputs.hydro());
    add(blocks, "Inflows", inputs.inflows());
    add(blocks, "Terminal costs", inputs.terminal());
    add(blocks, "Thermal plants", inputs.thermal());
    add(blocks, "Demand", inputs.demand());
    add(blocks, "Deficit tiers", inputs.deficit());
    add(blocks, "Links", inputs.links());
    for (ElementTable table : ElementTable.ALL) {
      add(blocks, Features.label(table.list()), further(table, model.elements()));
    }
    return new Block.Section("Inputs", blocks);
  }

  /**
   * A table's elements among those that a problem cannot carry: their names, then their numbers.
   */
  private static Block.Grid further(ElementTable table, List<ResolvedElement> elements) {
    List<Field> fields =
        table.columns().values().stream().sorted(Comparator.comparing(Field::isNumber)).toList();
    return new Block.Grid(
        fields.stream().map(InputSection::heading).toList(),
        (int) fields.stream().filter(field -> !field.isNumber()).count(),
        elements.stream()
            .filter(element -> element.kind().equals(table.name()))
            .map(element -> fields.stream().map(field -> cell(element, field.column())).toList())
            .toList());
  }

  /** A price goes without its unit, which follows the study's price basis. */
  private static String heading(Field field) {
    String unit = Features.unit(field.feature());
    return Features.label(field.feature())
        + (unit.isEmpty() || unit.startsWith("$") ? "" : " (" + unit + ")");
  }

  /** A run that is older than a column has no value for it. */
  private static String cell(ResolvedElement element, String column) {
    Values values = element.numbers().get(column);
    return values == null || element.texts().containsKey(column)
        ? element.texts().getOrDefault(column, "")
        : range(values.stream());
  }

  private static void add(List<Block> blocks, String title, Block.Grid grid) {
    boolean folded = grid.rows().size() > UNFOLDED_ROWS;
    if (!grid.rows().isEmpty()) {
      blocks.add(
          new Block.Section(
              folded ? title + " (" + grid.rows().size() + ")" : title, folded, List.of(grid)));
    }
  }

  private Block study() {
    int stages = problem.stages().size();
    Risk risk = problem.risk();
    double paths = problem.inflows().scenarios(stages);
    return facts(
        "Horizon",
            Axis.text(problem.month(0))
                + " to "
                + Axis.text(problem.month(stages - 1))
                + ", "
                + RunText.count(stages, "month")
                + (problem.periodic() ? ", repeating for ever" : ""),
        "Information",
            problem.information() == Information.HAZARD_DECISION
                ? "Hazard-decision: the month's inflow is seen first"
                : "Decision-hazard: turbined flows are fixed before the inflow is seen",
        "Inflow outcomes a month", range(step -> problem.inflows().outcomes(step, 0).size()),
        "Scenarios in the tree",
            paths < 1e12
                ? ChartNumbers.text(paths)
                : Double.isFinite(paths)
                    ? "about 10^" + Math.round(Math.log10(paths))
                    : "over 10^308",
        "Risk measure",
            risk.averse()
                ? "Nested CVaR: weight "
                    + ChartNumbers.text(risk.weight())
                    + " on the worst "
                    + ChartNumbers.percent(risk.tail())
                : "Expected cost",
        "Discount factor a month", ChartNumbers.text(problem.discountFactor(), 8),
        "Prices", problem.stage(0).priceFactor() == 1 ? "Per MW for a whole month" : "Per MWh",
        "Load blocks",
            problem.stage(0).blocks().size() == 1
                ? ""
                : problem.stage(0).blocks().stream()
                    .map(LoadBlock::name)
                    .collect(Collectors.joining(", ")),
        "Terminal cuts",
            problem.terminal().planes().isEmpty()
                ? ""
                : ChartNumbers.text(problem.terminal().planes().size()));
  }

  private Block.Grid hydro() {
    return grid(
        "Plant | Area | Downstream | Units | Least storage | Most storage | Initial storage | Productivity | Least turbined | Most turbined | Least outflow ",
        4,
        IntStream.range(0, problem.hydro().size())
            .mapToObj(
                i -> {
                  HydroPlant plant = problem.hydro().get(i);
                  Function<ToDoubleFunction<HydroStage>, String> limit =
                      field ->
                          range(step -> field.applyAsDouble(problem.stage(step).hydro().get(i)));
                  return row(
                      plant.name(),
                      problem.areas().get(plant.area()),
                      plant.hasDownstream() ? problem.hydro().get(plant.downstream()).name() : "",
                      PrintedUnits.storage(plant) + ", " + PrintedUnits.flow(plant),
                      limit.apply(HydroStage::minStorage),
                      limit.apply(HydroStage::maxStorage),
                      plant.initialStorage(),
                      problem.stage(0).hydro().get(i).production()
                              instanceof Production.HeadDependent
                          ? "by head"
                          : limit.apply(stage -> stage.production().productivity(0, 0)),
                      limit.apply(HydroStage::minTurbined),
                      limit.apply(HydroStage::maxTurbined),
                      limit.apply(HydroStage::minOutflow));
                }));
  }

  private Block.Grid terminal() {
    return grid(
        "Plant | Cost of ending with a storage x",
        1,
        IntStream.range(0, problem.hydro().size())
            .mapToObj(
                i ->
                    row(
                        problem.hydro().get(i).name(),
                        formula(problem.terminal().byPlant().get(i), "x")))
            .filter(cells -> !cells.getLast().equals("0")));
  }

  /** The first year's inflows, each month's from the typical state before it. */
  private Block.Grid inflows() {
    int months = Math.min(YEAR, problem.stages().size());
    List<Values> means = IntStream.range(0, months).mapToObj(this::meanInflow).toList();
    List<String> header = new ArrayList<>(List.of("Typical inflow of", "Unit"));
    IntStream.range(0, months).forEach(step -> header.add(Axis.text(problem.month(step))));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < problem.hydro().size(); i++) {
      HydroPlant plant = problem.hydro().get(i);
      List<String> cells = new ArrayList<>(List.of(plant.name(), PrintedUnits.flow(plant)));
      for (Values mean : means) {
        cells.add(ChartNumbers.text(mean.get(i), 1));
      }
      rows.add(cells);
    }
    return new Block.Grid(header, 2, rows);
  }

  private Values meanInflow(int step) {
    State before = step == 0 ? problem.initialState() : Regimes.typicalAfter(problem, step - 1);
    double[] mean = new double[problem.hydro().size()];
    for (Outcome outcome : problem.inflows().outcomes(step, before.regime())) {
      Values inflow = problem.inflows().at(step).inflow(outcome, before.lags());
      Arrays.setAll(mean, i -> mean[i] + outcome.probability() * inflow.get(i));
    }
    return Values.of(mean);
  }

  private Block.Grid thermal() {
    return grid(
        "Plant | Area | Least output (MW) | Most output (MW) | Cost of an output g",
        2,
        IntStream.range(0, problem.stage(0).thermal().size())
            .mapToObj(
                i -> {
                  IntFunction<ThermalPlant> at = step -> problem.stage(step).thermal().get(i);
                  ThermalPlant plant = at.apply(0);
                  boolean varies =
                      steps().anyMatch(step -> !at.apply(step).cost().equals(plant.cost()));
                  return row(
                      plant.name(),
                      problem.areas().get(plant.area()),
                      range(step -> at.apply(step).minMw()),
                      range(step -> at.apply(step).maxMw()),
                      formula(plant.cost(), "g") + (varies ? " at first" : ""));
                }));
  }

  private Block.Grid demand() {
    return grid(
        "Area | Mean demand (MW)",
        1,
        IntStream.range(0, problem.areas().size())
            .mapToObj(
                area ->
                    row(
                        problem.areas().get(area),
                        range(
                            step ->
                                problem.stage(step).blocks().stream()
                                    .mapToDouble(
                                        block -> block.share() * block.demandMw().get(area))
                                    .sum()))));
  }

  private Block.Grid deficit() {
    return grid(
        "Area | Depth (% of demand) | Price",
        1,
        IntStream.range(0, problem.stage(0).deficit().size())
            .mapToObj(
                i -> {
                  IntFunction<DeficitTier> at = step -> problem.stage(step).deficit().get(i);
                  return row(
                      problem.areas().get(at.apply(0).area()),
                      range(step -> 100 * at.apply(step).depth()),
                      range(step -> at.apply(step).cost()));
                }));
  }

  private Block.Grid links() {
    return grid(
        "From | To | Capacity (MW) | Price",
        2,
        IntStream.range(0, problem.stage(0).links().size())
            .mapToObj(
                i -> {
                  Link link = problem.stage(0).links().get(i);
                  DoubleStream capacities =
                      problem.stages().stream()
                          .flatMap(stage -> stage.blocks().stream())
                          .mapToDouble(block -> block.linkCapacityMw().get(i));
                  return row(
                      problem.areas().get(link.from()),
                      problem.areas().get(link.to()),
                      range(capacities),
                      range(step -> problem.stage(step).links().get(i).cost()));
                }));
  }

  private IntStream steps() {
    return IntStream.range(0, problem.stages().size());
  }

  private String range(IntToDoubleFunction byStep) {
    return range(steps().mapToDouble(byStep));
  }

  private static String range(DoubleStream values) {
    DoubleSummaryStatistics seen = values.summaryStatistics();
    return DoubleStream.of(seen.getMin(), seen.getMax())
        .mapToObj(
            value -> value == Double.POSITIVE_INFINITY ? "no limit" : ChartNumbers.text(value))
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  private static String formula(CostFunction cost, String variable) {
    return switch (cost) {
      case CostFunction.Piecewise lines ->
          "piecewise, " + RunText.count(lines.points().size(), "point");
      case CostFunction.Quadratic terms -> {
        String sum =
            Stream.of(
                    term(terms.constant(), ""),
                    term(terms.linear(), " × " + variable),
                    term(terms.quadratic(), " × " + variable + "²"))
                .filter(term -> !term.isEmpty())
                .collect(Collectors.joining(" + "));
        yield sum.isEmpty() ? "0" : sum.replace("+ -", "- ");
      }
    };
  }

  private static String term(double coefficient, String power) {
    return coefficient == 0 ? "" : ChartNumbers.text(coefficient) + power;
  }
}
