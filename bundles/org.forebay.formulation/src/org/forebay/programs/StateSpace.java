package org.forebay.programs;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StateVariable;

/** The coordinates of a state: the states that can vary, then the lags. */
public final class StateSpace {
  private final int[] states;
  private final int[] coordinate;
  private final Values fixed;
  private final int lags;

  /** The space of every state of a model whose ceiling is above its floor. */
  public StateSpace(StageModel model) {
    this(model, state -> state.floor() < state.ceiling());
  }

  /** The space of some states; the others stay at their floors. */
  public StateSpace(StageModel model, Predicate<StateVariable> varies) {
    List<StateVariable> all = model.states();
    states = IntStream.range(0, all.size()).filter(k -> varies.test(all.get(k))).toArray();
    coordinate = new int[all.size()];
    Arrays.fill(coordinate, -1);
    for (int d = 0; d < states.length; d++) {
      coordinate[states[d]] = d;
    }
    fixed = Values.from(all.size(), k -> all.get(k).floor());
    lags = model.process().initialLags().size();
  }

  /** The number of states that can vary. */
  public int storages() {
    return states.length;
  }

  /** The number of lags of all random entries together. */
  public int lags() {
    return lags;
  }

  /** The number of coordinates. */
  public int dimensions() {
    return states.length + lags;
  }

  /** The index of the state behind a coordinate. */
  public int state(int storage) {
    return states[storage];
  }

  /** A state's coordinate, or -1 if it cannot vary. */
  public int coordinate(int state) {
    return coordinate[state];
  }

  /** The coordinates of a vector by state and a vector of lags. */
  public double[] point(Values byState, Values byLag) {
    double[] point = new double[dimensions()];
    Arrays.setAll(
        point, d -> d < states.length ? byState.get(states[d]) : byLag.get(d - states.length));
    return point;
  }

  /** The coordinates of a state. */
  public Position position(State state) {
    return new Position(point(state.storage(), state.lags()), state.regime());
  }

  /** The state at a point. */
  public State state(double[] point, int regime) {
    Values storage =
        Values.from(fixed.size(), k -> coordinate[k] < 0 ? fixed.get(k) : point[coordinate[k]]);
    return new State(storage, Values.from(lags, d -> point[states.length + d]), regime);
  }
}
