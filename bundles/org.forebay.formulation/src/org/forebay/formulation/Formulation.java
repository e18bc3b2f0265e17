package org.forebay.formulation;

import java.util.List;
import java.util.stream.DoubleStream;

/** States one kind of element in the stage model. To add a kind, name its class in {@link #ALL}. */
interface Formulation {
  /** Every kind. Of equally cheap offers of power, that of the earlier kind is taken first. */
  List<Formulation> ALL =
      List.of(
          new HydroPlants(),
          new Renewables(),
          new ThermalPlants(),
          new DeficitTiers(),
          new Links(),
          new Areas());

  /** Adds the elements of this kind to a stage. */
  void write(StageWriter stage);

  /** The marginal costs at which they offer power in a stage, if a {@link Problem} lacks them. */
  default DoubleStream offers(Additions stage) {
    return DoubleStream.empty();
  }
}
