package org.forebay.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/**
 * A change of units: how many new units make one old one. It multiplies a problem's optimal cost by
 * {@code money} and changes nothing else.
 *
 * @param water for storage and flow
 * @param power for demand and output
 * @param money for every cost
 */
public record Units(double water, double power, double money) {

  /** The same problem in the new units. */
  public Problem convert(Problem problem) {
    Inflows inflows = problem.inflows();
    TerminalCost terminal = problem.terminal();
    return new Problem(
        problem.name(),
        problem.areas(),
        each(
            problem.hydro(),
            p ->
                new HydroPlant(
                    p.name(), p.kind(), p.area(), p.downstream(), water * p.initialStorage())),
        each(problem.stages(), this::stage),
        new Inflows(
            inflows(inflows.opening()),
            each(inflows.stages(), this::inflows),
            times(inflows.initialLags(), water)),
        new TerminalCost(
            each(terminal.byPlant(), cost -> cost(cost, water)),
            each(
                terminal.planes(),
                p ->
                    new TerminalCost.Plane(
                        money * p.intercept(), times(p.slopes(), money / water)))),
        problem.discountFactor(),
        problem.information(),
        problem.risk(),
        problem.periodic(),
        problem.violationFactor());
  }

  private Stage stage(Stage stage) {
    double price = money / power;
    return new Stage(
        stage.month(),
        stage.hours(),
        stage.priceFactor(),
        each(stage.hydro(), this::limits),
        each(
            stage.thermal(),
            p ->
                new ThermalPlant(
                    p.name(),
                    p.area(),
                    power * p.minMw(),
                    power * p.maxMw(),
                    cost(p.cost(), power))),
        each(
            stage.deficit(),
            tier -> new DeficitTier(tier.area(), tier.depth(), price * tier.cost())),
        each(stage.links(), link -> new Link(link.from(), link.to(), price * link.cost())),
        each(
            stage.blocks(),
            b ->
                new LoadBlock(
                    b.name(),
                    b.share(),
                    times(b.demandMw(), power),
                    times(b.linkCapacityMw(), power))));
  }

  private HydroStage limits(HydroStage limits) {
    Double shortfall = limits.shortfallCost();
    return new HydroStage(
        water * limits.minStorage(),
        water * limits.maxStorage(),
        production(limits.production()),
        water * limits.minTurbined(),
        water * limits.maxTurbined(),
        water * limits.minOutflow(),
        shortfall == null ? null : Double.valueOf(shortfall * money / water),
        limits.spillCost() * money / water,
        water * limits.evaporation(),
        water * limits.withdrawal());
  }

  private Production production(Production production) {
    return switch (production) {
      case Production.Constant constant ->
          new Production.Constant(constant.value() * power / water);
      case Production.HeadDependent head ->
          new Production.HeadDependent(
              head.specificProductivity() * power / water,
              levels(head.forebay()),
              levels(head.tailrace()),
              head.lossShare(),
              head.lossM());
    };
  }

  private Values levels(Values polynomial) {
    return Values.from(polynomial.size(), k -> polynomial.get(k) / StrictMath.pow(water, k));
  }

  private InflowStage inflows(InflowStage stage) {
    return new InflowStage(
        each(
            stage.outcomes(),
            from ->
                each(from, o -> new Outcome(o.probability(), times(o.noise(), water), o.regime()))),
        stage.lagCoefficients());
  }

  private CostFunction cost(CostFunction cost, double quantity) {
    return switch (cost) {
      case CostFunction.Quadratic q ->
          new CostFunction.Quadratic(
              money * q.constant(),
              money * q.linear() / quantity,
              money * q.quadratic() / (quantity * quantity));
      case CostFunction.Piecewise p ->
          new CostFunction.Piecewise(times(p.points(), quantity), times(p.costs(), money));
    };
  }

  private static Values times(Values values, double factor) {
    return Values.from(values.size(), k -> factor * values.get(k));
  }

  private static <T> List<T> each(List<T> items, UnaryOperator<T> change) {
    List<T> changed = new ArrayList<>();
    for (T item : items) {
      changed.add(change.apply(item));
    }
    return changed;
  }
}
