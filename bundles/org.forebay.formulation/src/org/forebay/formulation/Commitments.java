package org.forebay.formulation;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.StateVariable;

/**
 * A thermal plant whose output is chosen n stages ahead. State k is its output k stages on. Each
 * stage delivers state 1 in every block, moves the others up, and commits the last. Output is paid
 * for when it is delivered.
 *
 * @param setting the study
 * @param plant the plant; without a list {@code committed} it has no notice
 */
record Commitments(Setting setting, ResolvedElement plant) {
  int stages() {
    return plant.list("committed").size();
  }

  private String element() {
    return setting.thermal.get(plant.index());
  }

  private Name name(int ahead) {
    return new Name("committed_" + ahead, element());
  }

  /** The least and the most output that suit every block of a step. */
  private double[] range(int step) {
    double low = 0;
    double own = Double.POSITIVE_INFINITY;
    double useful = 0;
    for (int b = 0; b < setting.problem.stage(step).blocks().size(); b++) {
      ThermalPlant given = setting.problem.stage(step).thermal().get(plant.index());
      low = Math.max(low, setting.added.most(plant, step, b, f -> f.number("min", given.minMw())));
      own = Math.min(own, setting.added.most(plant, step, b, f -> f.number("max", given.maxMw())));
      useful =
          Math.max(
              useful,
              setting.added.most(
                  plant, step, b, f -> ThermalPlants.most(setting, plant.index(), f)));
    }
    return new double[] {low, Math.max(low, Math.min(own, useful))};
  }

  void addStates() {
    Values first = plant.list("committed");
    if (stages() > 0) {
      double ceiling =
          DoubleStream.concat(
                  first.stream(),
                  IntStream.range(0, setting.added.stages()).mapToDouble(t -> range(t)[1]))
              .max()
              .orElseThrow();
      for (int k = 1; k <= stages(); k++) {
        setting.addState(
            new StateVariable(
                name(k),
                "MW",
                first.get(k - 1),
                0,
                ceiling,
                setting.sizes.cost / Math.max(ceiling, setting.sizes.load(0))),
            CostFunction.ZERO);
      }
    }
  }

  /**
   * The output in a block. Its bounds are a little wide, so that the equation alone sets its price.
   */
  Sum deliver(StageWriter stage, StageWriter.Block block, StageWriter.Draft draft) {
    double ceiling = setting.state(name(1)).ceiling();
    double margin = 1e-3 * (ceiling + setting.sizes.load(stage.step));
    Sum output = draft.between(-margin, ceiling + margin).add();
    stage
        .equation(new Name("delivery", element(), block.name()))
        .add(stage.start(name(1)))
        .add(output, -1);
    return output;
  }

  void commit(StageWriter stage) {
    if (stages() == 0) {
      return;
    }
    double size = setting.sizes.load(stage.step);
    int delivery = stage.step + stages();
    double[] range =
        setting.problem.periodic() || delivery < setting.added.stages()
            ? range(delivery)
            : new double[2];
    Sum chosen =
        stage
            .variable(new Name("commitment", element()), size)
            .between(range[0], range[1])
            .lean(setting.state(name(1)).worth())
            .add();
    stage.output("commitment", element(), "MW").add(chosen);
    double price = setting.once(name(0), this::priceOfAChange);
    for (int k = 1; k <= stages(); k++) {
      Sum end =
          stage
              .variable(name(k), size)
              .between(0, setting.state(name(k)).ceiling())
              .follows()
              .add();
      stage.equation(name(k)).add(k < stages() ? stage.start(name(k + 1)) : chosen).add(end, -1);
      stage.carry(name(k), end, price, price);
    }
  }

  /** No less than one MW more or less can cost, when it is delivered. */
  private double priceOfAChange() {
    double ceiling = setting.state(name(1)).ceiling();
    int row = plant.index();
    double price =
        setting.prices.pull(Kinds.THERMAL, row, "generation")
            + setting.added.most(
                plant,
                f -> {
                  Stage stage = setting.problem.stage(f.step());
                  CostFunction cost = Carried.thermal(stage.thermal().get(row), f).cost();
                  return setting.prices.power(f.step())
                      + stage.priceFactor()
                          * Math.max(Math.abs(cost.slope(0)), Math.abs(cost.slope(ceiling)));
                });
    for (ResolvedElement draw : setting.added.referringTo(Kinds.DRAWS, "thermal", row)) {
      price +=
          setting.prices.missingStock(0, draw.row("stock"))
              * setting.added.most(
                  draw, f -> f.number("rate") * setting.problem.stage(f.step()).hours());
    }
    return price;
  }
}
