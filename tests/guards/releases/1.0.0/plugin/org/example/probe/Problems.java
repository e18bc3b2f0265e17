package org.example.probe;

import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.ThermalPlant;

/** Takes each part of a problem apart with a pattern, and builds it again. */
final class Problems {
  private Problems() {}

  static Problem copy(Problem given) {
    return switch (given) {
      case Problem(
              var name,
              var areas,
              var hydro,
              var stages,
              var inflows,
              var terminal,
              var discount,
              var information,
              var risk,
              var periodic,
              var factor) ->
          new Problem(
              name,
              areas,
              hydro.stream().map(Problems::copy).toList(),
              stages.stream().map(Problems::copy).toList(),
              copy(inflows),
              copy(terminal),
              discount,
              copy(information),
              copy(risk),
              periodic,
              factor);
    };
  }

  static HydroPlant copy(HydroPlant given) {
    return switch (given) {
      case HydroPlant(var name, var kind, var area, var downstream, var storage) ->
          new HydroPlant(name, copy(kind), area, downstream, storage);
    };
  }

  static HydroPlant.Kind copy(HydroPlant.Kind given) {
    return switch (given) {
      case RESERVOIR -> HydroPlant.Kind.RESERVOIR;
      case ENERGY -> HydroPlant.Kind.ENERGY;
    };
  }

  static Information copy(Information given) {
    return switch (given) {
      case HAZARD_DECISION -> Information.HAZARD_DECISION;
      case DECISION_HAZARD -> Information.DECISION_HAZARD;
    };
  }

  static Risk copy(Risk given) {
    return switch (given) {
      case Risk(var weight, var tail) -> new Risk(weight, tail);
    };
  }

  static Stage copy(Stage given) {
    return switch (given) {
      case Stage(
              var month,
              var hours,
              var factor,
              var hydro,
              var thermal,
              var deficit,
              var links,
              var blocks) ->
          new Stage(
              month,
              hours,
              factor,
              hydro.stream().map(Problems::copy).toList(),
              thermal.stream().map(Problems::copy).toList(),
              deficit.stream().map(Problems::copy).toList(),
              links.stream().map(Problems::copy).toList(),
              blocks.stream().map(Problems::copy).toList());
    };
  }

  static HydroStage copy(HydroStage given) {
    return switch (given) {
      case HydroStage(
              var min,
              var max,
              var production,
              var minTurbined,
              var maxTurbined,
              var minOutflow,
              var shortfall,
              var spill,
              var evaporation,
              var withdrawal) ->
          new HydroStage(
              min,
              max,
              copy(production),
              minTurbined,
              maxTurbined,
              minOutflow,
              shortfall,
              spill,
              evaporation,
              withdrawal);
    };
  }

  static Production copy(Production given) {
    return switch (given) {
      case Production.Constant(var value) -> new Production.Constant(value);
      case Production.HeadDependent(
              var specific,
              var forebay,
              var tailrace,
              var share,
              var metres) ->
          new Production.HeadDependent(specific, forebay, tailrace, share, metres);
    };
  }

  static ThermalPlant copy(ThermalPlant given) {
    return switch (given) {
      case ThermalPlant(var name, var area, var min, var max, var cost) ->
          new ThermalPlant(name, area, min, max, copy(cost));
    };
  }

  static CostFunction copy(CostFunction given) {
    return switch (given) {
      case CostFunction.Quadratic(var constant, var linear, var quadratic) ->
          new CostFunction.Quadratic(constant, linear, quadratic);
      case CostFunction.Piecewise(var points, var costs) ->
          new CostFunction.Piecewise(points, costs);
    };
  }

  static DeficitTier copy(DeficitTier given) {
    return switch (given) {
      case DeficitTier(var area, var depth, var cost) -> new DeficitTier(area, depth, cost);
    };
  }

  static Link copy(Link given) {
    return switch (given) {
      case Link(var from, var to, var cost) -> new Link(from, to, cost);
    };
  }

  static LoadBlock copy(LoadBlock given) {
    return switch (given) {
      case LoadBlock(var name, var share, var demand, var capacity) ->
          new LoadBlock(name, share, demand, capacity);
    };
  }

  static Inflows copy(Inflows given) {
    return switch (given) {
      case Inflows(var opening, var stages, var lags) ->
          new Inflows(copy(opening), stages.stream().map(Problems::copy).toList(), lags);
    };
  }

  static InflowStage copy(InflowStage given) {
    return switch (given) {
      case InflowStage(var outcomes, var coefficients) ->
          new InflowStage(
              outcomes.stream().map(own -> own.stream().map(Problems::copy).toList()).toList(),
              coefficients);
    };
  }

  static Outcome copy(Outcome given) {
    return switch (given) {
      case Outcome(var probability, var noise, var regime) ->
          new Outcome(probability, noise, regime);
    };
  }

  static TerminalCost copy(TerminalCost given) {
    return switch (given) {
      case TerminalCost(var byPlant, var planes) ->
          new TerminalCost(
              byPlant.stream().map(Problems::copy).toList(),
              planes.stream().map(Problems::copy).toList());
    };
  }

  static TerminalCost.Plane copy(TerminalCost.Plane given) {
    return switch (given) {
      case TerminalCost.Plane(var intercept, var slopes) ->
          new TerminalCost.Plane(intercept, slopes);
    };
  }

  static State copy(State given) {
    return switch (given) {
      case State(var storage, var lags, var regime) -> new State(storage, lags, regime);
    };
  }

  static Penalties copy(Penalties given) {
    return switch (given) {
      case Penalties(var power, var water, var floor, var missing) ->
          new Penalties(power, water, floor, missing);
    };
  }
}
