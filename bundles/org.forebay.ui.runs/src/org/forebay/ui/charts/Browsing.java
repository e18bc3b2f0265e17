package org.forebay.ui.charts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.forebay.charts.Chart;
import org.forebay.charts.browse.Browsed;
import org.forebay.charts.browse.Browser;
import org.forebay.charts.browse.ResultView;
import org.forebay.charts.browse.RunResults;
import org.forebay.charts.browse.ViewChoices;
import org.forebay.charts.browse.ViewChoices.Choice;
import org.forebay.charts.browse.ViewChoices.Options;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.files.BadInputException;
import org.forebay.ui.charts.Request.Selector;

/**
 * What the browser shows.
 *
 * @param view as it was answered
 * @param unplayed the runs whose history has yet to be simulated for it
 */
record Browsing(
    ResultView view, Map<Selector, Options> lists, Browsed answer, List<RunFolder> unplayed) {
  private static final Set<String> RANKS = Set.of(ResultView.DRIEST, ResultView.WETTEST);

  /** Reads files, so it is not for the UI thread. */
  static Browsing of(
      Request request,
      List<RunFolder> runs,
      BiFunction<RunFolder, SimulationFolder, RunResults> open) {
    Map<Selector, Options> lists = new EnumMap<>(Selector.class);
    ResultView view = simulation(request, runs, lists);
    List<RunFolder> unplayed =
        view.simulation().equals(ResultView.HISTORY) && runs.stream().allMatch(Browsing::hasHistory)
            ? runs.stream().filter(run -> RunResults.history(run).isEmpty()).toList()
            : List.of();
    if (!unplayed.isEmpty()) {
      return new Browsing(
          view,
          lists,
          message("The policy has yet to be simulated on the flow history."),
          unplayed);
    }
    try {
      String name = view.simulation();
      List<RunResults> results =
          runs.stream().map(run -> open.apply(run, RunResults.simulation(run, name))).toList();
      view = request.saved() ? view : ViewChoices.fitted(results.getFirst(), view);
      ViewChoices.of(results.getFirst(), view)
          .forEach((facet, list) -> lists.put(Selector.valueOf(facet.name()), list));
      return new Browsing(view, lists, Browser.browse(results, view), unplayed);
    } catch (BadInputException refused) {
      return new Browsing(view, lists, message(refused.getMessage() + "."), unplayed);
    }
  }

  private static Browsed message(String text) {
    return Browsed.of(Chart.message(text));
  }

  private static boolean hasHistory(RunFolder run) {
    return !run.input().history().flows().isEmpty();
  }

  /** Lists the simulations, and gives the view with one that the runs have. */
  private static ResultView simulation(
      Request request, List<RunFolder> runs, Map<Selector, Options> lists) {
    List<String> names = new ArrayList<>(List.of(""));
    List<Choice> all = new ArrayList<>(List.of(choice("The run's own", "")));
    if (runs.stream().allMatch(Browsing::hasHistory)) {
      names.add(ResultView.HISTORY);
      all.add(choice("Historical years", ResultView.HISTORY));
    }
    RunFolder first = runs.getFirst();
    for (SimulationFolder later :
        runs.size() == 1 ? first.laterSimulations() : List.<SimulationFolder>of()) {
      names.add(RunResults.name(later));
      all.add(choice(Offer.label(later), RunResults.name(later)));
    }
    ResultView view = request.view();
    if (!names.contains(view.simulation())) {
      if (request.saved()) {
        names.add(view.simulation());
        all.add(choice(view.simulation(), view.simulation()));
      } else {
        view = all.getFirst().change().apply(view);
      }
    }
    lists.put(Selector.SCENARIOS, new Options(all, names.indexOf(view.simulation())));
    return view;
  }

  /** Another simulation has other names for its scenarios, but a driest one too. */
  private static Choice choice(String label, String name) {
    return new Choice(
        label,
        old ->
            old.withSimulation(name)
                .withScenarios(old.scenarios().stream().filter(RANKS::contains).toList()));
  }
}
