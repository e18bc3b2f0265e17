package org.forebay.engine.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.forebay.physics.StageResult;
import org.forebay.physics.Violation;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;

/** Lays all that is reported of one stage out as a row of numbers. */
final class Layout {
  /** A deficit below this share of the demand is rounding. */
  private static final double NO_DEFICIT = 1e-7;

  /** What one place in the row holds. */
  record Column(Quantity quantity, String element, String unit) {}

  private final Problem problem;
  private final List<Column> columns = new ArrayList<>();
  private final int[] starts = new int[Quantity.values().length];

  Layout(Problem problem) {
    this.problem = problem;
    for (Quantity quantity : Quantity.values()) {
      starts[quantity.ordinal()] = columns.size();
      List<String> elements = elements(quantity.scope());
      for (int i = 0; i < elements.size(); i++) {
        columns.add(new Column(quantity, elements.get(i), Units.of(problem, quantity, i)));
      }
    }
  }

  private List<String> elements(Quantity.Scope scope) {
    return switch (scope) {
      case HYDRO -> problem.hydro().stream().map(HydroPlant::name).toList();
      case THERMAL -> problem.stage(0).thermal().stream().map(ThermalPlant::name).toList();
      case AREA -> problem.areas();
      case LINK -> linkNames();
      case SYSTEM -> List.of("System");
    };
  }

  private List<String> linkNames() {
    List<String> plain = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Link link : problem.stage(0).links()) {
      String name = problem.areas().get(link.from()) + " > " + problem.areas().get(link.to());
      plain.add(name);
      int parallel = Collections.frequency(plain, name);
      names.add(parallel == 1 ? name : name + " (" + parallel + ")");
    }
    return names;
  }

  int size() {
    return columns.size();
  }

  Column column(int place) {
    return columns.get(place);
  }

  int place(Quantity quantity, int element) {
    return starts[quantity.ordinal()] + element;
  }

  /** NaN where the policy gives no value. */
  double[] row(int step, StageResult result) {
    double[] row = new double[size()];
    Stage stage = problem.stage(step);
    for (int i = 0; i < problem.hydro().size(); i++) {
      row[place(Quantity.STORAGE, i)] = result.end().storage().get(i);
      row[place(Quantity.INFLOW, i)] = result.inflow().get(i);
      row[place(Quantity.TURBINED, i)] = result.turbined().get(i);
      row[place(Quantity.SPILLED, i)] = result.spilled().get(i);
      row[place(Quantity.OUTFLOW, i)] = result.turbined().get(i) + result.spilled().get(i);
      row[place(Quantity.HYDRO_GENERATION, i)] = result.hydroMw().get(i);
      row[place(Quantity.WATER_VALUE, i)] =
          result.waterValue().size() == 0 ? Double.NaN : result.waterValue().get(i);
      row[place(Quantity.AREA_HYDRO, problem.hydro().get(i).area())] += result.hydroMw().get(i);
    }
    for (int u = 0; u < stage.thermal().size(); u++) {
      row[place(Quantity.THERMAL_GENERATION, u)] = result.thermalMw().get(u);
      row[place(Quantity.AREA_THERMAL, stage.thermal().get(u).area())] += result.thermalMw().get(u);
    }
    for (int k = 0; k < stage.links().size(); k++) {
      double flow = result.exchangeMw().get(k);
      row[place(Quantity.EXCHANGE, k)] = flow;
      row[place(Quantity.NET_IMPORT, stage.links().get(k).to())] += flow;
      row[place(Quantity.NET_IMPORT, stage.links().get(k).from())] -= flow;
    }
    for (Violation violation : result.violations()) {
      row[place(Quantity.PENALTY, 0)] += violation.cost();
      if (violation.kind() == Violation.Kind.UNSERVED) {
        row[place(Quantity.DEFICIT, violation.element())] += violation.amount();
      }
    }
    for (int a = 0; a < problem.areas().size(); a++) {
      double demand = 0;
      for (LoadBlock block : stage.blocks()) {
        demand += block.share() * block.demandMw().get(a);
      }
      row[place(Quantity.DEMAND, a)] = demand;
      row[place(Quantity.DEFICIT, a)] += result.deficitMw().get(a);
      row[place(Quantity.DEFICIT_RISK, a)] =
          row[place(Quantity.DEFICIT, a)] > NO_DEFICIT * Math.abs(demand) ? 1 : 0;
      row[place(Quantity.MARGINAL_COST, a)] = result.marginalCost().get(a);
    }
    row[place(Quantity.COST, 0)] = result.cost();
    return row;
  }
}
