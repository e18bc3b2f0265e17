package org.forebay.reports;

import static org.forebay.reports.page.Rows.facts;
import static org.forebay.reports.page.Rows.grid;
import static org.forebay.reports.page.Rows.row;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.forebay.engine.StageSpan;
import org.forebay.engine.input.Regimes;
import org.forebay.formulation.Kinds;
import org.forebay.formulation.SystemModel;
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
  private static final int INFLOW_STAGES = 12;

  private final Problem problem;

  private final SystemModel model;

  /** What a stage is called. */
  private final String noun;

  private InputSection(SystemModel model) {
    this.model = model;
    problem = model.problem();
    noun = StageSpan.noun(model);
  }

  static Block.Section of(SystemModel model) {
    InputSection inputs = new InputSection(model);
    List<Block> blocks = new ArrayList<>(List.of(inputs.study()));
    blocks.add(
        new Block.Paragraph(
            "Where a limit or a cost changes with the "
                + inputs.noun
                + ", its lowest and highest values are given."
                + (model.hasDrawnValues()
                    ? " Values drawn by chance replace those of the other tables."
                    : "")));
    add(blocks, "Hydro plants", inputs.hydro());
    add(blocks, "Inflows", inputs.inflows());
    add(blocks, "Terminal costs", inputs.terminal());
    add(blocks, "Thermal plants", inputs.thermal());
    add(blocks, "Demand", inputs.demand());
    add(blocks, "Deficit tiers", inputs.deficit());
    add(blocks, "Links", inputs.links());
    new FurtherInputs(model).grids().forEach((title, grid) -> add(blocks, title, grid));
    return new Block.Section("Inputs", blocks);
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
    List<Risk> averse = steps().mapToObj(model::risk).filter(Risk::averse).toList();
    DoubleSummaryStatistics discounts = steps().mapToDouble(model::discount).summaryStatistics();
    double paths = model.process().scenarios(stages);
    return facts(
        "Horizon",
        Axis.start(StageSpan.of(model, 0))
            + " to "
            + Axis.end(StageSpan.of(model, stages - 1))
            + ", "
            + RunText.count(stages, noun)
            + (problem.periodic() ? ", repeating for ever" : "")
            + (model.detailedStages() < stages
                ? "; " + model.detailedStages() + " plant by plant, then energy reservoirs"
                : ""),
        "Information",
        problem.information() == Information.HAZARD_DECISION
            ? "Hazard-decision: the " + noun + "'s inflow is seen first"
            : "Decision-hazard: turbined flows are fixed before the inflow is seen",
        (model.hasDrawnValues() ? "Outcomes a " : "Inflow outcomes a ") + noun,
        range(step -> model.process().outcomes(step, 0).size()),
        "Scenarios in the tree",
        paths < 1e12
            ? ChartNumbers.text(paths)
            : Double.isFinite(paths) ? "about 10^" + Math.round(Math.log10(paths)) : "over 10^308",
        "Risk measure",
        model.riskAverse()
            ? "Nested CVaR: weight "
                + range(averse.stream().mapToDouble(Risk::weight))
                + " on the worst "
                + averse.stream()
                    .map(Risk::tail)
                    .sorted()
                    .map(ChartNumbers::percent)
                    .distinct()
                    .collect(Collectors.joining(" or "))
                + (averse.size() < stages ? ", in " + RunText.count(averse.size(), noun) : "")
            : "Expected cost",
        "Discount factor a " + noun,
        DoubleStream.of(discounts.getMin(), discounts.getMax())
            .mapToObj(factor -> ChartNumbers.text(factor, 8))
            .distinct()
            .collect(Collectors.joining(" to ")),
        "Prices",
        problem.stage(0).priceFactor() == 1 ? "Per MW for a whole " + noun : "Per MWh",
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
                      PrintedUnits.storage(model, i) + ", " + PrintedUnits.flow(plant),
                      limit.apply(HydroStage::minStorage),
                      limit.apply(HydroStage::maxStorage),
                      plant.initialStorage(),
                      hasPlanes(plant)
                          ? "by planes"
                          : problem.stage(0).hydro().get(i).production()
                                  instanceof Production.HeadDependent
                              ? "by head"
                              : limit.apply(stage -> stage.production().productivity(0, 0)),
                      limit.apply(HydroStage::minTurbined),
                      limit.apply(HydroStage::maxTurbined),
                      limit.apply(HydroStage::minOutflow));
                }));
  }

  private boolean hasPlanes(HydroPlant plant) {
    return model.elements().stream()
        .anyMatch(
            element -> element.kind().equals(Kinds.PLANES) && element.name().equals(plant.name()));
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

  /** The inflows of the first twelve stages, each from the typical state before it. */
  private Block.Grid inflows() {
    int shown = Math.min(INFLOW_STAGES, problem.stages().size());
    List<Values> means = IntStream.range(0, shown).mapToObj(this::meanInflow).toList();
    List<String> header = new ArrayList<>(List.of("Typical inflow of", "Unit"));
    IntStream.range(0, shown).forEach(step -> header.add(Axis.start(StageSpan.of(model, step))));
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
    State before = step == 0 ? model.initialState() : Regimes.typicalAfter(model, step - 1);
    double[] mean = new double[problem.hydro().size()];
    for (Outcome outcome : model.process().outcomes(step, before.regime())) {
      Values inflow = model.process().at(step).inflow(outcome, before.lags());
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

  static String range(DoubleStream values) {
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
