package org.forebay.solver.stages;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;

/**
 * A study as a chain of convex programs. Each stage starts from a {@link State}, sees the random
 * entries, and chooses its variables. Some of those are the next state.
 *
 * <p>{@link State#storage} holds a value for each of the {@link #states}, and an {@link
 * Outcome#noise} one for each of the {@link #randomEntries}. A <em>step</em> counts stages from the
 * start; in a periodic model it goes on past the last stage. Immutable.
 */
public interface StageModel {
  /** The number of stages, or of those in a cycle. */
  int stages();

  /** Whether the stages repeat for ever. */
  boolean periodic();

  /** The first day of a step. */
  LocalDate date(int step);

  /** What passes from one stage to the next. */
  List<StateVariable> states();

  /** What is drawn in each stage. */
  List<RandomEntry> randomEntries();

  /** How the random entries are drawn. */
  Inflows process();

  /**
   * A step's program when its random entries have these values. They enter as {@link
   * Term.Source#RANDOM} terms, but may also change costs, limits and coefficients, so ask for each
   * outcome. Variables and equations keep their places. Outcomes with the same program get the same
   * object, as all of a step's own do under decision-hazard.
   */
  StageProblem stage(int step, Values random);

  /** The weight of the cost after a step against the step's own. */
  double discount(int step);

  /** The cost of the last state; ignored if periodic. Its "plants" are the {@link #states}. */
  TerminalCost terminal();

  /**
   * Under decision-hazard, a variable that does not {@link Variable#follows follow} is chosen
   * before the draw.
   */
  Information information();

  /** How the outcomes of a step are weighed. */
  Risk risk(int step);

  /** Whether no equation has a {@link Nonlinear} term, so that the future cost is convex. */
  boolean convex();

  /** The order of magnitude of a stage's cost, by which to scale a program. */
  double usualCost();

  /** The same when limits are violated. */
  double dearestCost();

  /** The state before the first stage. */
  default State initialState() {
    List<StateVariable> states = states();
    return new State(
        Values.from(states.size(), k -> states.get(k).initial()), process().initialLags(), 0);
  }

  /** Whether any step's outcomes are weighed otherwise than by their probabilities. */
  default boolean riskAverse() {
    return IntStream.range(0, stages()).anyMatch(step -> risk(step).averse());
  }

  /** Whether nothing but the terminal cost follows a step. */
  default boolean isLast(int step) {
    return !periodic() && step == stages() - 1;
  }
}
