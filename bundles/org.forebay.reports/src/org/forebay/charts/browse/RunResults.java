package org.forebay.charts.browse;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.QuantitySeries;
import org.forebay.engine.simulation.Sampling;
import org.forebay.engine.simulation.ScenarioValues;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.Statistic;
import org.forebay.engine.simulation.Statistics;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.LoadBlock;

/** One simulation of a run. It keeps what it has read, and is for one thread at a time. */
public final class RunResults {
  /** The scenarios' values that are held at once. */
  private static final long HELD_NUMBERS = 12_000_000;

  private record Key(Quantity quantity, String element, String block) {}

  private final RunFolder run;
  private final SimulationFolder simulation;
  private final SimulationSummary summary;
  private final Statistics statistics;
  private final List<Measure> measures;
  private final Roster roster;
  private final Optional<ScenarioValues> kept;
  private final Map<Key, List<Statistic>> series = new HashMap<>();
  private final Map<Key, float[][]> held = new HashMap<>();
  private boolean blocksRead;

  /** Reads the simulation's statistics. */
  public RunResults(RunFolder run, SimulationFolder simulation) {
    this.run = run;
    this.simulation = simulation;
    summary = simulation.summary();
    statistics =
        simulation.equals(run.simulation())
            ? run.statistics().orElseThrow()
            : simulation.statistics();
    statistics.all().forEach(this::index);
    measures = Measures.of(run.model(), statistics);
    roster = new Roster(run, statistics.elements(Quantity.EXCHANGE));
    kept = ScenarioValues.of(simulation);
  }

  /** The simulation that a {@link ResultView#simulation} names; bad input if there is none. */
  public static SimulationFolder simulation(RunFolder run, String name) {
    if (name.equals(ResultView.HISTORY)) {
      return history(run)
          .orElseThrow(
              () -> new BadInputException(run.name() + " has no simulation of the flow history"));
    }
    List<SimulationFolder> later = run.laterSimulations();
    if (name.isEmpty()) {
      return Stream.concat(Stream.of(run.simulation()), later.stream())
          .filter(SimulationFolder::exists)
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException("The policy of " + run.name() + " has not been simulated"));
    }
    List<String> names = later.stream().map(RunResults::name).toList();
    if (!names.contains(name)) {
      throw Missing.among(run.name() + " has no simulation " + name, names);
    }
    return later.get(names.indexOf(name));
  }

  /** The newest simulation of the flow history that has its scenarios and the present policy. */
  public static Optional<SimulationFolder> history(RunFolder run) {
    long trained = modified(run.path().resolve("policy.bin"));
    return run.laterSimulations().stream()
        .filter(one -> one.summary().sampling() == Sampling.HISTORY)
        .filter(one -> modified(one.trajectories()) >= trained)
        .filter(one -> ScenarioValues.of(one).isPresent())
        .max(Comparator.comparingLong(one -> modified(one.trajectories())));
  }

  private static long modified(Path path) {
    return path.toFile().lastModified();
  }

  /** The name of a later simulation. */
  public static String name(SimulationFolder simulation) {
    return String.valueOf(simulation.path().getFileName());
  }

  public RunFolder run() {
    return run;
  }

  SystemModel model() {
    return run.model();
  }

  SimulationSummary summary() {
    return summary;
  }

  Roster roster() {
    return roster;
  }

  List<Measure> measures() {
    return measures;
  }

  /** By its id or its title. */
  Optional<Measure> find(String name) {
    return measures.stream()
        .filter(one -> one.id().equalsIgnoreCase(name) || one.title().equalsIgnoreCase(name))
        .findFirst();
  }

  /** The same; bad input if there is none. */
  Measure measure(String name) {
    return find(name)
        .orElseThrow(
            () ->
                Missing.among(
                    run.name() + " has no quantity " + name,
                    measures.stream().map(Measure::id).toList()));
  }

  /** The number of stages that are reported. */
  int steps() {
    return statistics.all().getFirst().steps().size();
  }

  /** The load blocks; none if there is but one. */
  List<String> blocks() {
    return simulation.hasBlocks()
        ? run.problem().stage(0).blocks().stream().map(LoadBlock::name).toList()
        : List.of();
  }

  /** Whether any of a measure's elements has values by load block. */
  boolean hasBlocks(Measure measure) {
    return !blocks().isEmpty()
        && measure.terms().stream()
            .anyMatch(
                term ->
                    kept.map(values -> values.hasBlocks(term.source()))
                        .orElseGet(() -> !key(term, blocks().getFirst()).block().isEmpty()));
  }

  /** The scenarios whose values are kept; none in a simulation that was stored without them. */
  List<String> scenarios() {
    return kept.map(ScenarioValues::names).orElse(List.of());
  }

  double probability(int scenario) {
    return kept.orElseThrow().probability(scenario);
  }

  /** Whether the kept scenarios stand for all. The first of a sample do; those of a tree do not. */
  boolean keptAreFair() {
    return keepsAll() || !scenarios().isEmpty() && summary.sampling().isDrawn();
  }

  boolean keepsAll() {
    return scenarios().size() == summary.scenarios();
  }

  List<Statistic> statistics(Measure.Term term, String block) {
    return series.getOrDefault(key(term, block), List.of());
  }

  /** By kept scenario and step. */
  float[][] values(Measure.Term term, String block) {
    Key key = key(term, block);
    if (!held.containsKey(key)) {
      if ((long) held.size() * scenarios().size() * steps() > HELD_NUMBERS) {
        held.clear();
      }
      kept.orElseThrow()
          .read(key.quantity(), !key.block().isEmpty())
          .forEach(
              one -> held.put(new Key(key.quantity(), one.element(), one.block()), one.values()));
    }
    float[][] values = held.get(key);
    if (values == null || values[0].length != steps()) {
      throw new BadInputException(
          simulation.path(), "its statistics and its scenarios are of different simulations");
    }
    return values;
  }

  /** What is decided for the whole stage holds in each of its blocks. */
  private Key key(Measure.Term term, String block) {
    if (!block.isEmpty() && !blocksRead) {
      simulation.blockStatistics().all().forEach(this::index);
      blocksRead = true;
    }
    Key own = new Key(term.source(), term.element(), block);
    return series.containsKey(own) ? own : new Key(term.source(), term.element(), "");
  }

  private void index(QuantitySeries one) {
    series.put(new Key(one.quantity(), one.element(), one.block()), one.steps());
  }
}
