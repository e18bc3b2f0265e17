package org.forebay.formulation;

import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;

/** What a {@link Problem} carries of an element, as a block's factors and chance change it. */
final class Carried {
  private Carried() {}

  static HydroStage hydro(HydroStage given, FieldValues fields) {
    if (fields.element() == ResolvedElement.NONE) {
      return given;
    }
    Double cost = given.shortfallCost();
    double shortfall = fields.number("shortfall_cost", cost == null ? Double.NaN : cost);
    return new HydroStage(
        fields.number("min_storage", given.minStorage()),
        fields.number("max_storage", given.maxStorage()),
        production(given.production(), fields),
        fields.number("min_turbined", given.minTurbined()),
        fields.number("max_turbined", given.maxTurbined()),
        fields.number("min_outflow", given.minOutflow()),
        Double.isNaN(shortfall) ? null : Double.valueOf(shortfall),
        fields.number("spill_cost", given.spillCost()),
        fields.number("evaporation", given.evaporation()),
        fields.number("withdrawal", given.withdrawal()));
  }

  private static Production production(Production given, FieldValues fields) {
    return switch (given) {
      case Production.Constant(double value) ->
          new Production.Constant(fields.number("productivity", value));
      case Production.HeadDependent head ->
          new Production.HeadDependent(
              fields.number("specific_productivity", head.specificProductivity()),
              head.forebay(),
              head.tailrace(),
              fields.element().has("loss_percent")
                  ? fields.number("loss_percent", 0) / 100
                  : head.lossShare(),
              fields.number("loss_m", head.lossM()));
    };
  }

  static ThermalPlant thermal(ThermalPlant given, FieldValues fields) {
    if (fields.element() == ResolvedElement.NONE) {
      return given;
    }
    return new ThermalPlant(
        given.name(),
        given.area(),
        fields.number("min", given.minMw()),
        fields.number("max", given.maxMw()),
        given.cost() instanceof CostFunction.Quadratic(double fixed, double linear, double square)
            ? new CostFunction.Quadratic(
                fields.number("fixed_cost", fixed),
                fields.number("cost", linear),
                fields.number("quadratic_cost", square))
            : given.cost());
  }

  /** An area's demand in the block of its fields. */
  static double demand(Stage stage, int area, FieldValues fields) {
    return fields.number("demand", stage.blocks().get(fields.block()).demandMw().get(area));
  }
}
