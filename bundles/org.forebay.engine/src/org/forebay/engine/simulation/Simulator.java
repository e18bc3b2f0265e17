package org.forebay.engine.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.forebay.engine.EngineFailure;
import org.forebay.physics.Physics;
import org.forebay.physics.StageResult;
import org.forebay.physics.Violation;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;

/**
 * Operates a policy through scenarios under the one physics.
 *
 * <p>Scenarios are played in chunks whose size depends on the problem alone, each with a new
 * operator, and handed on in their order. So the number of threads changes no bit, and memory does
 * not grow with the number of scenarios.
 */
public final class Simulator {
  /** A chunk's results hold about this many numbers. */
  private static final long CHUNK_NUMBERS = 2_000_000;

  private static final int FEWEST_IN_CHUNK = 4;
  private static final int MOST_IN_CHUNK = 128;

  private final Problem problem;
  private final Policy policy;
  private final int threads;

  public Simulator(Problem problem, Policy policy, int threads) {
    this.problem = problem;
    this.policy = policy;
    this.threads = threads;
  }

  /** Hands each course over on the calling thread. Throws a CancellationException if cancelled. */
  public void play(Scenarios scenarios, Monitor monitor, Consumer<Course> courses) {
    long numbers = (long) scenarios.steps() * new Layout(problem).size();
    int chunkSize = Math.clamp(CHUNK_NUMBERS / numbers, FEWEST_IN_CHUNK, MOST_IN_CHUNK);
    long fitting = Runtime.getRuntime().maxMemory() / 4 / (2L * Double.BYTES * numbers * chunkSize);
    int ahead = Math.clamp(fitting, 1, threads);
    AtomicBoolean abandoned = new AtomicBoolean();
    Iterator<Scenario> source = scenarios.all().iterator();
    Deque<Future<List<Course>>> pending = new ArrayDeque<>();
    try (ExecutorService workers =
        Executors.newFixedThreadPool(
            ahead, Thread.ofPlatform().name("Forebay simulation ", 1).daemon().factory())) {
      try {
        for (long done = 0; source.hasNext() || !pending.isEmpty(); ) {
          while (source.hasNext() && pending.size() < ahead) {
            List<Scenario> chunk = take(source, chunkSize);
            pending.add(workers.submit(() -> playChunk(chunk, abandoned)));
          }
          List<Course> chunk =
              await(pending.removeFirst(), monitor, (double) done / scenarios.count());
          chunk.forEach(courses);
          done += chunk.size();
        }
      } finally {
        abandoned.set(true);
      }
    }
  }

  private static List<Scenario> take(Iterator<Scenario> source, int count) {
    List<Scenario> chunk = new ArrayList<>();
    while (chunk.size() < count && source.hasNext()) {
      chunk.add(source.next());
    }
    return chunk;
  }

  private static List<Course> await(Future<List<Course>> chunk, Monitor monitor, double done) {
    while (monitor.proceed(done)) {
      try {
        return chunk.get(200, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // The monitor is asked again.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        throw e.getCause() instanceof RuntimeException cause
            ? cause
            : new EngineFailure("The simulation failed: " + e.getCause(), e.getCause());
      }
    }
    throw new CancellationException("The simulation was cancelled");
  }

  private List<Course> playChunk(List<Scenario> chunk, AtomicBoolean abandoned) {
    Policy.Operator operator = policy.newOperator();
    Physics physics = new Physics(problem);
    List<Course> courses = new ArrayList<>();
    for (Scenario scenario : chunk) {
      List<StageResult> steps =
          new ArrayList<>(courses.isEmpty() ? List.of() : sharedStart(courses.getLast(), scenario));
      for (int step = steps.size(); step < scenario.steps().size(); step++) {
        if (abandoned.get()) {
          return List.of();
        }
        State state = step == 0 ? problem.initialState() : steps.getLast().end();
        Outcome seen = scenario.steps().get(step);
        steps.add(
            physics.step(
                step,
                state,
                seen.noise(),
                seen.regime(),
                operator.decide(step, state, seen.noise(), seen.regime())));
      }
      courses.add(priced(scenario, steps));
    }
    return courses;
  }

  /** While two scenarios are alike, so is all that happens in them. */
  private static List<StageResult> sharedStart(Course previous, Scenario scenario) {
    int shared = 0;
    while (shared < scenario.steps().size()
        && scenario.steps().get(shared).equals(previous.scenario().steps().get(shared))) {
      shared++;
    }
    return previous.steps().subList(0, shared);
  }

  private Course priced(Scenario scenario, List<StageResult> steps) {
    double discount = 1;
    double cost = 0;
    double penalty = 0;
    for (StageResult result : steps) {
      cost += discount * result.cost();
      for (Violation violation : result.violations()) {
        penalty += discount * violation.cost();
      }
      discount *= problem.discountFactor();
    }
    double terminal =
        problem.periodic() ? 0 : problem.terminal().value(steps.getLast().end().storage());
    return new Course(scenario, steps, cost + discount * terminal, penalty);
  }
}
