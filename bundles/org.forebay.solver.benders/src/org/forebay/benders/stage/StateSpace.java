package org.forebay.benders.stage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.benders.cuts.NewCut;
import org.forebay.solver.Cut;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/** The coordinates of a state: the storages that can vary, then the lags. */
public final class StateSpace {
  private final int[] plants;
  private final int[] coordinate;
  private final Values fixed;
  private final int lags;

  /** The state space of a problem. */
  public StateSpace(Problem problem) {
    int count = problem.hydro().size();
    plants =
        IntStream.range(0, count)
            .filter(i -> problem.storageFloor(i) < problem.storageCeiling(i))
            .toArray();
    coordinate = new int[count];
    Arrays.fill(coordinate, -1);
    for (int d = 0; d < plants.length; d++) {
      coordinate[plants[d]] = d;
    }
    fixed = problem.initialState().storage();
    lags = problem.inflows().initialLags().size();
  }

  /** The number of storages that can vary. */
  public int storages() {
    return plants.length;
  }

  /** The number of lags of all plants together. */
  public int lags() {
    return lags;
  }

  /** The number of coordinates. */
  public int dimensions() {
    return plants.length + lags;
  }

  /** The plant behind a storage coordinate. */
  public int plant(int storage) {
    return plants[storage];
  }

  /** A plant's coordinate, or -1 if its storage cannot vary. */
  public int coordinate(int plant) {
    return coordinate[plant];
  }

  /** The coordinates of a vector by plant and a vector of lags. */
  public double[] point(Values byPlant, Values byLag) {
    double[] point = new double[dimensions()];
    Arrays.setAll(
        point, d -> d < plants.length ? byPlant.get(plants[d]) : byLag.get(d - plants.length));
    return point;
  }

  /** The coordinates of a state. */
  public Position position(State state) {
    return new Position(point(state.storage(), state.lags()), state.regime());
  }

  /** The state at a point. */
  public State state(double[] point, int regime) {
    Values storage =
        Values.from(fixed.size(), i -> coordinate[i] < 0 ? fixed.get(i) : point[coordinate[i]]);
    return new State(storage, lagPart(point), regime);
  }

  /** A cut in the problem's own terms. */
  public Cut publish(NewCut cut, int iteration) {
    double[] slopes = cut.slopes();
    Values byPlant = Values.from(fixed.size(), i -> coordinate[i] < 0 ? 0 : slopes[coordinate[i]]);
    return new Cut(
        cut.stage(),
        cut.intercept(),
        byPlant,
        lagPart(slopes),
        state(cut.trial(), cut.regime()),
        iteration);
  }

  /** A cut in these coordinates; slopes on storages that cannot vary go into its intercept. */
  public NewCut adopt(Cut cut) {
    double intercept = cut.intercept();
    for (int i = 0; i < coordinate.length; i++) {
      intercept += coordinate[i] < 0 ? cut.storageSlopes().get(i) * fixed.get(i) : 0;
    }
    double[] slopes = point(cut.storageSlopes(), cut.lagSlopes());
    return new NewCut(
        cut.step(), cut.trial().regime(), intercept, slopes, position(cut.trial()).point());
  }

  private Values lagPart(double[] point) {
    return Values.from(lags, d -> point[plants.length + d]);
  }
}
