package org.forebay.formulation;

import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.StateVariable;

/**
 * Stocks of fuel, contracts and emission budgets:
 *
 * <pre>
 * end = start + supply + bought - drawn - discarded + made up
 * drawn = the sum over thermal plants and blocks of rate x MW x hours
 * </pre>
 *
 * Stock is made up, as a violation, only where plants that must run would take it below zero.
 */
final class Stocks implements Formulation {
  private static final String LEVEL = "stock_level";
  private static final String UNIT = "units";

  /** A level is scaled for at most this many stages of its turnover. */
  private static final double STORED_STAGES = 256;

  /** The most that a unit costs to buy, or is worth at the end. */
  static double ownWorth(Additions added, ResolvedElement stock) {
    return Math.max(
        Math.abs(stock.number("final_value", 0)),
        added.most(stock, f -> f.number("max_purchase") > 0 ? Math.abs(f.number("price")) : 0));
  }

  /** Whether a unit that is bought at some stage and only kept earns more than it cost. */
  private static boolean paysToHoard(Setting setting, ResolvedElement stock) {
    double kept = setting.problem.periodic() ? 0 : Math.max(0, stock.number("final_value", 0));
    return setting.added.most(
            stock, f -> f.number("max_purchase") > 0 && f.number("price") < kept ? 1 : 0)
        > 0;
  }

  /** The most that plants draw in a stage. */
  private static double mostDrawn(Setting setting, ResolvedElement stock, int step) {
    Stage stage = setting.problem.stage(step);
    double drawn = 0;
    for (ResolvedElement draw : setting.added.referringTo(Kinds.DRAWS, "stock", stock.index())) {
      int row = draw.row("thermal");
      ResolvedElement plant = setting.added.at(Kinds.THERMAL, row);
      double output = plant.list("committed").stream().max().orElse(0);
      for (int b = 0; b < stage.blocks().size(); b++) {
        output =
            Math.max(
                output,
                setting.added.most(plant, step, b, f -> ThermalPlants.most(setting, row, f)));
      }
      drawn += output * stage.hours() * setting.added.most(draw, step, f -> f.number("rate"));
    }
    return drawn;
  }

  /** The most that a stock ever holds; may be infinite. */
  static double ceiling(Setting setting, ResolvedElement stock) {
    Additions added = setting.added;
    double bought = added.total(stock, f -> f.number("max_purchase"));
    if (!paysToHoard(setting, stock)) {
      double needed =
          added.most(stock, f -> f.number("min"))
              + added.cycles()
                  * IntStream.range(0, added.stages())
                      .mapToDouble(t -> mostDrawn(setting, stock, t))
                      .sum();
      bought =
          Math.min(
              bought,
              added.termsOn(Kinds.STOCKS, stock.index()).isEmpty()
                  ? 2 * needed
                  : StageWriter.OUT_OF_REACH * (needed + 1));
    }
    double initial = stock.number("initial", 0);
    return Math.max(
        initial,
        Math.min(
            added.most(stock, f -> f.number("max")),
            initial + bought + added.total(stock, f -> f.number("supply"))));
  }

  /** The order of magnitude of a stock's level. */
  static double size(Setting setting, ResolvedElement stock) {
    return setting.once(
        new Name(LEVEL, stock.name()),
        () -> {
          double turnover =
              Math.max(
                  IntStream.range(0, setting.added.stages())
                      .mapToDouble(t -> mostDrawn(setting, stock, t))
                      .max()
                      .orElseThrow(),
                  setting.added.most(stock, f -> f.number("supply")));
          double size =
              Math.max(
                  turnover,
                  Math.min(
                      ceiling(setting, stock),
                      stock.number("initial", 0) + STORED_STAGES * turnover));
          return size > 0 ? size : Math.max(1, setting.added.most(stock, f -> f.number("min")));
        });
  }

  /** The first stock that can be bought without limit for less than it is worth at the end. */
  static Optional<SystemModel.EndlessGain> endless(Setting setting) {
    return setting.added.of(Kinds.STOCKS).stream()
        .filter(stock -> Double.isInfinite(ceiling(setting, stock)))
        .findFirst()
        .map(
            stock ->
                new SystemModel.EndlessGain(
                    stock.kind(),
                    stock.index(),
                    "max_purchase",
                    "it can be bought and kept without limit for less than its final value. Give a maximum purchase or level"));
  }

  @Override
  public void addStates(Setting setting) {
    for (ResolvedElement stock : setting.added.of(Kinds.STOCKS)) {
      double worth =
          Math.min(
              setting.prices.stock(stock.index()) / setting.problem.violationFactor(),
              16 * setting.sizes.cost / size(setting, stock));
      setting.addState(
          new StateVariable(
              new Name(LEVEL, stock.name()),
              UNIT,
              stock.number("initial", 0),
              0,
              ceiling(setting, stock),
              worth),
          new CostFunction.Quadratic(0, -stock.number("final_value", 0), 0));
    }
  }

  @Override
  public void write(StageWriter stage) {
    stage.elements(Kinds.STOCKS).forEach(stock -> write(stage, stock));
  }

  private static void write(StageWriter stage, ResolvedElement stock) {
    Setting setting = stage.setting;
    FieldValues fields = stage.fields(stock);
    String name = stock.name();
    Name state = new Name(LEVEL, name);
    Name missing = new Name("missing_stock", name);
    double size = size(setting, stock);
    double worth = setting.state(state).worth();
    double missingPrice = setting.prices.missingStock(stage.step, stock.index());
    Sum end =
        stage
            .variable(state, size)
            .between(0, Math.min(fields.number("max"), setting.state(state).ceiling()))
            .follows()
            .lean(-worth)
            .add();
    Sum bought =
        stage
            .variable(new Name("stock_purchase", name), size)
            .between(0, fields.number("max_purchase"))
            .price(fields.number("price"))
            .follows()
            .lean(2 * worth)
            .add();
    Sum discarded = stage.variable(new Name("stock_discarded", name), size).follows().add();
    Sum madeUp = stage.variable(missing, size).follows().lean(3 * worth).add();
    Sum drawn = new Sum();
    for (ResolvedElement draw : setting.added.referringTo(Kinds.DRAWS, "stock", stock.index())) {
      for (StageWriter.Block block : stage.blocks) {
        double rate = stage.fields(draw).in(block.index()).number("rate");
        drawn.add(
            stage.reported(
                ThermalPlants.GENERATION, setting.thermal.get(draw.row("thermal")), block),
            rate * block.share() * stage.data.hours());
      }
    }
    Name balance = new Name("stock", name);
    stage
        .equation(balance)
        .add(stage.start(state))
        .add(fields.number("supply"))
        .add(bought)
        .add(madeUp)
        .add(drawn, -1)
        .add(discarded, -1)
        .add(end, -1);
    stage.limit(missing, UNIT, madeUp, missingPrice, size);
    if (fields.number("min") > 0) {
      stage.limit(
          new Name("min_stock", name),
          UNIT,
          Sum.of(fields.number("min")).add(end, -1),
          setting.prices.stock(stock.index()),
          size);
    }
    stage.carry(state, end, 0, missingPrice);
    stage.output(LEVEL, name, UNIT).add(end);
    stage.output("stock_purchase", name, UNIT).add(bought);
    stage.output("stock_drawn", name, UNIT).add(drawn);
    stage.output("stock_discarded", name, UNIT).add(discarded);
    stage.output("stock_value", name, "$/unit").add(stage.dual(balance));
  }
}
