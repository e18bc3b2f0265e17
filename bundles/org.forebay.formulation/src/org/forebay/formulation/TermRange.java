package org.forebay.formulation;

import java.util.function.ToDoubleFunction;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Stage;

/**
 * The values that the quantity of a constraint's term can take in one block.
 *
 * @param low may be infinite
 * @param high may be infinite
 */
record TermRange(double low, double high) {
  static TermRange of(Setting setting, ResolvedElement term, int step, int block) {
    Additions added = setting.added;
    Stage stage = setting.problem.stage(step);
    int row = term.row("name");
    ResolvedElement element = added.at(term.text("table"), row);
    ToDoubleFunction<ToDoubleFunction<FieldValues>> most =
        value -> added.most(element, step, block, value);
    ToDoubleFunction<String> field = name -> most.applyAsDouble(f -> f.number(name));
    double far = setting.power.farLoad(step, block);
    return switch (term.text("table")) {
      case Kinds.HYDRO -> ofPlant(setting, row, term.text("quantity"), step, block);
      case Kinds.THERMAL ->
          upTo(
              Math.max(
                  element.list("committed").stream().max().orElse(0),
                  most.applyAsDouble(f -> ThermalPlants.most(setting, row, f))));
      case Kinds.RENEWABLES -> upTo(field.applyAsDouble("available"));
      case Kinds.BATTERIES -> eitherWay(Math.min(far, field.applyAsDouble("power")));
      case Kinds.LINKS ->
          upTo(
              Math.min(
                  far,
                  most.applyAsDouble(
                      f ->
                          f.number(
                              "capacity", stage.blocks().get(block).linkCapacityMw().get(row)))));
      case Kinds.LINES -> eitherWay(Math.min(far, field.applyAsDouble("capacity")));
      case Kinds.WATERWAYS -> upTo(setting.water.flow(step, block, element.row("from")));
      case Kinds.MARKETS ->
          new TermRange(
              -Math.min(setting.power.mostSale(step, block, row), field.applyAsDouble("max_sell")),
              Math.min(far, field.applyAsDouble("max_buy")));
      case Kinds.STOCKS ->
          upTo(
              term.text("quantity").equals("storage")
                  ? Stocks.ceiling(setting, element)
                  : field.applyAsDouble("max_purchase"));
      default -> throw new IllegalArgumentException("No term can be on " + term.text("table"));
    };
  }

  private static TermRange ofPlant(
      Setting setting, int plant, String quantity, int step, int block) {
    double flow = setting.water.flow(step, block, plant);
    HydroStage given = setting.problem.stage(step).hydro().get(plant);
    return switch (quantity) {
      case "storage" ->
          new TermRange(
              setting.penalties.storageFloor().get(plant), setting.water.ceilings.get(plant));
      case "generation" -> upTo(setting.power.hydro(step, block, plant));
      case "turbined" ->
          upTo(
              Math.min(
                  flow,
                  setting.added.most(
                      setting.added.plant(step, plant),
                      step,
                      block,
                      f -> Carried.hydro(given, f).maxTurbined())));
      default -> upTo(flow);
    };
  }

  private static TermRange upTo(double most) {
    return new TermRange(0, most);
  }

  private static TermRange eitherWay(double most) {
    return new TermRange(-most, most);
  }

  /** The highest value of the quantity times a coefficient. */
  double most(double coefficient) {
    return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? high : low);
  }
}
