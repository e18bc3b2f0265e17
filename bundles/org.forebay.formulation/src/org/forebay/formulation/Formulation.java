package org.forebay.formulation;

import java.util.List;
import java.util.stream.DoubleStream;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.stages.StageProblem;

/** States one kind of element in the stage model. To add a kind, name its class in {@link #ALL}. */
interface Formulation {
  /**
   * Every kind, each after those whose outputs it reads. Of equally cheap offers of power, that of
   * the earlier kind is taken first.
   */
  List<Formulation> ALL =
      List.of(
          new HydroPlants(),
          new Waterways(),
          new AggregatedPlants(),
          new Renewables(),
          new ThermalPlants(),
          new Batteries(),
          new Markets(),
          new DeficitTiers(),
          new Links(),
          new GridLines(),
          new Areas(),
          new Stocks(),
          new Constraints());

  /** Writes a stage. In an aggregated one, energy reservoirs stand for the plants and waterways. */
  static StageProblem writeAll(StageWriter stage) {
    ALL.stream()
        .filter(
            kind ->
                !(stage.isAggregated()
                    && (kind instanceof HydroPlants || kind instanceof Waterways)))
        .forEach(kind -> kind.write(stage));
    return stage.finish();
  }

  /** Adds the elements of this kind to a stage. */
  void write(StageWriter stage);

  /** Declares what they pass from stage to stage. */
  default void addStates(Setting setting) {}

  /**
   * The marginal costs at which they offer power in a stage, if a {@link Problem} lacks them. A
   * price that is paid for power counts as a negative cost.
   */
  default DoubleStream offers(Additions added, int step) {
    return DoubleStream.empty();
  }
}
