package org.forebay.ui.charts;

import java.text.Collator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.runs.ChartKind;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.charts.runs.RunText;
import org.forebay.charts.runs.Subject;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.ui.charts.Request.Selector;

/**
 * What the selected runs have to show.
 *
 * @param headline their state in words
 * @param live whether this workbench is still working on one of them
 * @param items by selector, what can be chosen; absent where no chart depends on it
 * @param charts makers of the charts, which may take long
 */
record Offer(
    String headline,
    boolean live,
    Map<Selector, List<String>> items,
    List<Supplier<Chart>> charts) {
  private static final String ALL_CHARTS = "All charts";
  private static final String ALL_AREAS = "All areas";
  private static final String WHOLE_STAGE = "Whole stage";

  static Offer message(String text) {
    return new Offer("", false, Map.of(), List.of(() -> Chart.message(text)));
  }

  /** Reads files, so it is not for the UI thread. */
  static Offer of(Request request, List<RunFolder> folders, SolverCatalog catalog) {
    Map<Selector, List<String>> items = new HashMap<>();
    List<PlottedRun> runs =
        PlottedRun.distinct(folders.stream().map(folder -> plotted(folder, catalog)).toList());
    String headline =
        runs.stream()
            .map(run -> run.label() + ": " + state(run.folder()))
            .collect(Collectors.joining("\n"));
    boolean live = isLive(folders);
    PlottedRun first = runs.getFirst();
    if (!hasResults(folders)) {
      return new Offer(headline, live, items, List.of(() -> progress(runs, live)));
    }
    List<ChartKind> kinds = kinds(request, runs, items);
    Set<ChartKind.Scope> scopes = kinds.stream().map(ChartKind::scope).collect(Collectors.toSet());
    Subject subject = subject(request, first, scopes, items);
    boolean simulated =
        scopes.contains(ChartKind.Scope.PLANT) || scopes.contains(ChartKind.Scope.AREA);
    List<SimulationFolder> simulations = simulations(request, runs, simulated, items);
    List<PlottedRun> shown = showing(runs, simulations);
    if (kinds.size() == 1
        && Set.of(ChartKind.GENERATION, ChartKind.MARGINAL_COST).contains(kinds.getFirst())
        && simulations.stream().allMatch(SimulationFolder::hasBlocks)) {
      List<String> blocks =
          first.problem().stage(0).blocks().stream().map(LoadBlock::name).toList();
      int chosen =
          offer(
              request,
              items,
              Selector.BLOCK,
              Stream.concat(Stream.of(WHOLE_STAGE), blocks.stream()));
      if (chosen > 0) {
        String block = blocks.get(chosen - 1);
        Chart chart = kinds.getFirst().of(byBlock(runs, simulations, block), subject);
        return new Offer(
            headline,
            false,
            items,
            List.of(
                () ->
                    chart.isMessage() ? chart : chart.titled(chart.title() + " (" + block + ")")));
      }
    }
    return new Offer(
        headline,
        false,
        items,
        kinds.stream().<Supplier<Chart>>map(kind -> () -> kind.of(shown, subject)).toList());
  }

  private static boolean isLive(List<RunFolder> folders) {
    return folders.stream().anyMatch(folder -> LiveRun.of(folder.path()).isPresent());
  }

  /** Whether there is more to show than progress. */
  static boolean hasResults(List<RunFolder> folders) {
    return !isLive(folders) && folders.stream().anyMatch(RunFolder::hasPolicy);
  }

  private static PlottedRun plotted(RunFolder folder, SolverCatalog catalog) {
    return LiveRun.of(folder.path())
        .map(
            live ->
                new PlottedRun(folder.name(), folder, catalog, Optional.empty(), live.iterations()))
        .orElseGet(() -> PlottedRun.of(folder, catalog));
  }

  private static Chart progress(List<PlottedRun> runs, boolean live) {
    Chart bounds = ChartKind.BOUNDS.of(runs, Subject.first(runs.getFirst()));
    return bounds.isMessage() && live
        ? Chart.message("Solving. The charts appear as results come in.")
        : bounds;
  }

  static String state(RunFolder folder) {
    return LiveRun.of(folder.path())
        .map(LiveRun::activity)
        .orElseGet(
            () ->
                switch (folder.state()) {
                  case RUNNING -> "Running in another program";
                  case INTERRUPTED -> "Interrupted. Run > Resume goes on from its last checkpoint.";
                  case FINISHED -> folder.summary().map(RunText::outcome).orElse("");
                });
  }

  private static List<PlottedRun> byBlock(
      List<PlottedRun> runs, List<SimulationFolder> simulations, String block) {
    return IntStream.range(0, runs.size())
        .filter(k -> simulations.get(k).exists())
        .mapToObj(k -> runs.get(k).showing(simulations.get(k).blockStatistics().in(block)))
        .toList();
  }

  private static List<ChartKind> kinds(
      Request request, List<PlottedRun> runs, Map<Selector, List<String>> items) {
    boolean hydro = !runs.getFirst().problem().hydro().isEmpty();
    boolean iterated = runs.stream().anyMatch(run -> run.iterations().size() > 1);
    List<ChartKind> all =
        Stream.of(ChartKind.values())
            .filter(
                kind ->
                    hydro
                        || kind.scope() == ChartKind.Scope.RUN
                        || kind.scope() == ChartKind.Scope.AREA)
            .toList();
    int chosen =
        offer(
            request,
            items,
            Selector.CHART,
            Stream.concat(
                Stream.of(ALL_CHARTS), all.stream().map(kind -> kind.label(runs.getFirst()))));
    return chosen == 0
        ? all.stream().filter(kind -> iterated || kind != ChartKind.BOUNDS).toList()
        : List.of(all.get(chosen - 1));
  }

  private static Subject subject(
      Request request,
      PlottedRun run,
      Set<ChartKind.Scope> scopes,
      Map<Selector, List<String>> items) {
    Subject subject = Subject.first(run);
    if (scopes.contains(ChartKind.Scope.PLANT) || scopes.contains(ChartKind.Scope.POLICY)) {
      String asked = request.choices().getOrDefault(Selector.PLANT, "");
      subject = run.plant(asked) < 0 ? subject : subject.atPlant(asked);
      // The largest reservoir comes first, since it is the one shown until another is chosen.
      offer(
          request,
          items,
          Selector.PLANT,
          Stream.concat(
              run.plantsBySize().stream().limit(1),
              run.plantsBySize().stream().skip(1).sorted(Collator.getInstance())));
    }
    if (scopes.contains(ChartKind.Scope.POLICY)) {
      subject =
          subject.in(
              run.stages()
                  .get(
                      offer(
                          request,
                          items,
                          run.model().timeline().isMonthly() ? Selector.MONTH : Selector.STAGE,
                          run.stages().stream().map(Axis::start))));
    }
    List<String> areas = run.problem().areas();
    if (scopes.contains(ChartKind.Scope.AREA) && areas.size() > 1) {
      int chosen =
          offer(request, items, Selector.AREA, Stream.concat(Stream.of(ALL_AREAS), areas.stream()));
      subject = subject.inArea(chosen == 0 ? "" : areas.get(chosen - 1));
    }
    return subject;
  }

  /** By run, the simulation to show. A run that is alone may have several to choose from. */
  private static List<SimulationFolder> simulations(
      Request request, List<PlottedRun> runs, boolean choose, Map<Selector, List<String>> items) {
    return runs.size() == 1 && choose
        ? List.of(simulation(request, runs.getFirst(), items))
        : runs.stream().map(run -> run.folder().simulation()).toList();
  }

  private static List<PlottedRun> showing(
      List<PlottedRun> runs, List<SimulationFolder> simulations) {
    PlottedRun first = runs.getFirst();
    return simulations.getFirst().equals(first.folder().simulation())
        ? runs
        : List.of(first.showing(simulations.getFirst().statistics()));
  }

  private static SimulationFolder simulation(
      Request request, PlottedRun run, Map<Selector, List<String>> items) {
    List<SimulationFolder> all = run.folder().laterSimulations();
    if (run.statistics().isPresent()) {
      all = Stream.concat(Stream.of(run.folder().simulation()), all.stream()).toList();
    }
    return all.isEmpty()
        ? run.folder().simulation()
        : all.get(offer(request, items, Selector.SCENARIOS, all.stream().map(Offer::label)));
  }

  static String label(SimulationFolder simulation) {
    return RunText.scenarios(simulation.summary()) + " (" + simulation.path().getFileName() + ")";
  }

  private static int offer(
      Request request, Map<Selector, List<String>> items, Selector selector, Stream<String> texts) {
    List<String> offered = texts.toList();
    items.put(selector, offered);
    return request.chosen(selector, offered);
  }
}
