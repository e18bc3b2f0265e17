package org.forebay.charts.runs;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.charts.Interval;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Statistics;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.formulation.Kinds;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Iteration;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Problem;

/**
 * A run as the charts see it.
 *
 * @param label its name in a legend
 * @param folder its files
 * @param catalog where its solver is found, to read the policy
 * @param statistics of the simulation to show, if there is one
 * @param iterations its progress, which for a run under way is newer than its files
 */
public record PlottedRun(
    String label,
    RunFolder folder,
    SolverCatalog catalog,
    Optional<Statistics> statistics,
    List<Iteration> iterations) {

  /** A run with the simulation that followed its training. */
  public static PlottedRun of(RunFolder folder, SolverCatalog catalog) {
    return new PlottedRun(
        folder.name(), folder, catalog, folder.statistics(), folder.convergence());
  }

  /** The runs under labels that tell them apart. */
  public static List<PlottedRun> distinct(List<PlottedRun> runs) {
    List<String> labels =
        labels(
            runs.stream().map(PlottedRun::folder).toList(),
            runs.stream().map(PlottedRun::label).toList());
    return IntStream.range(0, runs.size())
        .mapToObj(k -> runs.get(k).labelled(labels.get(k)))
        .toList();
  }

  /** Names that tell runs apart. */
  public static List<String> labels(List<RunFolder> runs) {
    return labels(runs, runs.stream().map(RunFolder::name).toList());
  }

  private static List<String> labels(List<RunFolder> runs, List<String> own) {
    boolean oneStudy = runs.stream().map(run -> run.record().study()).distinct().count() == 1;
    Set<String> taken = new LinkedHashSet<>();
    for (int k = 0; k < runs.size(); k++) {
      String name = oneStudy ? own.get(k) : runs.get(k).record().study() + ", " + own.get(k);
      String label = name;
      for (int copy = 2; !taken.add(label); copy++) {
        label = name + " (" + copy + ")";
      }
    }
    return List.copyOf(taken);
  }

  /** This run under another name. */
  public PlottedRun labelled(String name) {
    return new PlottedRun(name, folder, catalog, statistics, iterations);
  }

  /** This run with another simulation of its policy. */
  public PlottedRun showing(Statistics other) {
    return new PlottedRun(label, folder, catalog, Optional.of(other), iterations);
  }

  /** This run with more iterations. */
  public PlottedRun after(List<Iteration> progress) {
    return new PlottedRun(label, folder, catalog, statistics, progress);
  }

  /** The problem that it solved. */
  public Problem problem() {
    return folder.problem();
  }

  /** All of what it solved. */
  public SystemModel model() {
    return folder.model();
  }

  /** The index of a hydro plant, or -1 if the run has none of that name. */
  public int plant(String name) {
    return problem().hydro().stream().map(HydroPlant::name).toList().indexOf(name);
  }

  /** The useful volume of a plant: from its lowest minimum to its highest maximum storage. */
  public Interval useful(int plant) {
    return Interval.covering(
        problem().stages().stream()
            .map(stage -> stage.hydro().get(plant))
            .flatMapToDouble(limits -> DoubleStream.of(limits.minStorage(), limits.maxStorage())));
  }

  /** The hydro plants, those with the most useful volume first. */
  public List<String> plantsBySize() {
    return IntStream.range(0, problem().hydro().size())
        .boxed()
        .sorted(Comparator.comparingDouble(plant -> -useful(plant).width()))
        .map(plant -> problem().hydro().get(plant).name())
        .toList();
  }

  /** The areas that have demand; the others only pass power on. */
  public List<String> loadAreas() {
    Problem problem = problem();
    List<String> loaded =
        IntStream.range(0, problem.areas().size())
            .filter(
                area ->
                    hasDrawnDemand(area)
                        || problem.stages().stream()
                            .flatMap(stage -> stage.blocks().stream())
                            .anyMatch(block -> block.demandMw().get(area) != 0))
            .mapToObj(problem.areas()::get)
            .toList();
    return loaded.isEmpty() ? problem.areas() : loaded;
  }

  private boolean hasDrawnDemand(int area) {
    return model().elements().stream()
        .anyMatch(
            element ->
                element.kind().equals(Kinds.AREAS)
                    && element.index() == area
                    && !element.drawn().isEmpty());
  }

  /** The stages of its horizon, or of one cycle. */
  public List<StageSpan> stages() {
    return StageSpan.all(model());
  }

  /** The kinds of plant whose power the simulation reports by area. */
  List<Quantity> sources() {
    return statistics.stream()
        .flatMap(all -> all.quantities().stream())
        .filter(Quantity::isSource)
        .toList();
  }
}
