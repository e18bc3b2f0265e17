package org.forebay.solver.problem;

import java.io.Serializable;
import java.time.YearMonth;
import java.util.List;

/**
 * An operation planning problem, with every schedule resolved by stage.
 *
 * <p>A <em>step</em> counts stages from the start of the study. Steps and stages are the same
 * unless the problem is periodic, where step {@code s} plays stage {@code s % stages().size()}.
 *
 * @param name the study's name
 * @param areas names of the areas
 * @param hydro what does not change by stage about each hydro plant
 * @param stages the horizon, or one cycle of a periodic problem
 * @param inflows the inflow process
 * @param terminal cost of the final storage; ignored if periodic
 * @param discountFactor weight of the next stage's cost against this one's
 * @param information whether turbined flows are chosen after or before the inflow is seen
 * @param risk how the outcomes of a stage are weighed
 * @param periodic whether the stages repeat for ever
 * @param violationFactor scales the {@link Penalties}
 */
public record Problem(
    String name,
    List<String> areas,
    List<HydroPlant> hydro,
    List<Stage> stages,
    Inflows inflows,
    TerminalCost terminal,
    double discountFactor,
    Information information,
    Risk risk,
    boolean periodic,
    double violationFactor)
    implements Serializable {

  /** Copies the lists. */
  public Problem {
    areas = List.copyOf(areas);
    hydro = List.copyOf(hydro);
    stages = List.copyOf(stages);
  }

  /** The stage played at a step. */
  public Stage stage(int step) {
    return stages.get(step % stages.size());
  }

  /** The calendar month of a step. */
  public YearMonth month(int step) {
    return stages.get(0).month().plusMonths(step);
  }

  /** Units of storage that one unit of flow fills during a step. */
  public double tau(int step, int plant) {
    return hydro.get(plant).kind() == HydroPlant.Kind.ENERGY ? 1 : 0.0036 * stage(step).hours();
  }

  /** The state before the first stage. */
  public State initialState() {
    return new State(
        Values.from(hydro.size(), i -> hydro.get(i).initialStorage()), inflows.initialLags(), 0);
  }

  /**
   * The storage that a plant cannot go below: the least of its initial storage and its minimum in
   * any stage. A stage's minimum above this floor is a limit that may be violated at a penalty.
   */
  public double storageFloor(int plant) {
    double floor = hydro.get(plant).initialStorage();
    for (Stage stage : stages) {
      floor = Math.min(floor, stage.hydro().get(plant).minStorage());
    }
    return floor;
  }

  /** The most that a plant ever holds: the greatest of its initial storage and its maxima. */
  public double storageCeiling(int plant) {
    double ceiling = hydro.get(plant).initialStorage();
    for (Stage stage : stages) {
      ceiling = Math.max(ceiling, stage.hydro().get(plant).maxStorage());
    }
    return ceiling;
  }

  /** Plant indices in an order where each plant comes after all those upstream of it. */
  public int[] upstreamFirst() {
    int[] waiting = new int[hydro.size()];
    for (HydroPlant plant : hydro) {
      if (plant.hasDownstream()) {
        waiting[plant.downstream()]++;
      }
    }
    int[] order = new int[hydro.size()];
    int size = 0;
    for (int first = 0; first < order.length; first++) {
      for (int i = first; i >= 0 && waiting[i] == 0; ) {
        order[size++] = i;
        waiting[i] = -1;
        i = hydro.get(i).downstream();
        if (i >= 0) {
          waiting[i]--;
        }
      }
    }
    return order;
  }

  /** Whether some plant's production depends on its head. */
  public boolean headDependent() {
    return stages.stream()
        .flatMap(stage -> stage.hydro().stream())
        .anyMatch(plant -> plant.production() instanceof Production.HeadDependent);
  }
}
