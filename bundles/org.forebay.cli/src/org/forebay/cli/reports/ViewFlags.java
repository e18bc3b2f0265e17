package org.forebay.cli.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.charts.browse.ResultView;
import org.forebay.charts.browse.ResultView.Grouping;
import org.forebay.charts.browse.ResultView.Period;
import org.forebay.charts.browse.ResultView.Shape;
import org.forebay.charts.browse.ViewFile;
import org.forebay.engine.Json;
import org.forebay.files.BadInputException;
import picocli.CommandLine.Option;

/** The flags that say what a chart shows. They change a saved view, if one is given. */
final class ViewFlags {
  @Option(
      names = {"-q", "--quantity"},
      paramLabel = "ID",
      description = "Such as stored_energy_percent, balance or marginal_cost. --list has them all.")
  @Nullable
  String quantity;

  @Option(names = "--element", paramLabel = "NAME", description = "One plant or other element.")
  @Nullable
  String element;

  @Option(names = "--area", paramLabel = "NAME", description = "The elements of one area together.")
  @Nullable
  String area;

  @Option(
      names = "--kind",
      paramLabel = "TABLE",
      description = "Those of one kind, such as thermal.")
  @Nullable
  String kind;

  @Option(names = "--tag", paramLabel = "TAG", description = "Those with one tag.")
  @Nullable
  String tag;

  @Option(
      names = "--each",
      paramLabel = "GROUP",
      description = "A line for each element, area, kind or tag.")
  @Nullable
  String each;

  @Option(names = "--total", description = "All elements together.")
  boolean total;

  @Option(
      names = "--by",
      paramLabel = "PERIOD",
      description = "stage (the default), block or year.")
  @Nullable
  String by;

  @Option(
      names = "--block",
      paramLabel = "NAME",
      description = "One load block; each for a line for each.")
  @Nullable
  String block;

  @Option(names = "--energy", description = "Give power as the GWh of each period.")
  boolean energy;

  @Option(
      names = "--as",
      paramLabel = "SHAPE",
      description = "fan (the default), scenarios, duration, stack or table.")
  @Nullable
  String shape;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      split = ",",
      description = "Single scenarios: numbers, driest or wettest.")
  List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--year",
      paramLabel = "YEAR",
      split = ",",
      description =
          "Historical sequences: their first years, driest or wettest. The history is simulated if it has not been.")
  List<String> years = new ArrayList<>();

  @Option(
      names = "--simulation",
      paramLabel = "NAME",
      description = "history, or a folder under RUN/simulations (default: the run's own).")
  @Nullable
  String simulation;

  @Option(names = "--view", paramLabel = "FILE", description = "Start from a saved view.")
  @Nullable
  Path file;

  /** The saved view, if one is given. */
  Optional<ResultView> saved() {
    Path given = file;
    return given == null ? Optional.empty() : Optional.of(ViewFile.read(given));
  }

  /** A view with the changes that the flags ask for. */
  ResultView change(ResultView start) {
    ResultView view = grouped(start);
    String other = simulation;
    if (!years.isEmpty() && (!scenarios.isEmpty() || other != null)) {
      throw new BadInputException(
          "--year chooses the simulation and its scenarios, so give it without --simulation and --scenario");
    }
    view = quantity instanceof String id ? view.withQuantity(id) : view;
    view =
        by instanceof String word ? view.withPeriod(choice("--by", word, Period.values())) : view;
    view =
        shape instanceof String word ? view.withShape(choice("--as", word, Shape.values())) : view;
    view = block instanceof String name ? view.withBlock(name) : view;
    view = other == null ? view : view.withSimulation(other);
    view = scenarios.isEmpty() ? view : view.withScenarios(scenarios);
    view = years.isEmpty() ? view : view.withSimulation(ResultView.HISTORY).withScenarios(years);
    return view.withEnergy(view.energy() || energy);
  }

  private ResultView grouped(ResultView view) {
    if (Stream.<@Nullable String>of(element, area, kind, tag, each).filter(Objects::nonNull).count()
        > (total ? 0 : 1)) {
      throw new BadInputException(
          "Give only one of --element, --area, --kind, --tag, --each and --total");
    }
    if (each instanceof String word) {
      return view.withGroup(
          choice("--each", word, Grouping.ELEMENT, Grouping.AREA, Grouping.KIND, Grouping.TAG), "");
    }
    ResultView one = total ? view.withGroup(Grouping.TOTAL, "") : view;
    one = element instanceof String name ? view.withGroup(Grouping.ELEMENT, name) : one;
    one = area instanceof String name ? view.withGroup(Grouping.AREA, name) : one;
    one = kind instanceof String name ? view.withGroup(Grouping.KIND, name) : one;
    return tag instanceof String name ? view.withGroup(Grouping.TAG, name) : one;
  }

  @SafeVarargs
  private static <E extends Enum<E>> E choice(String flag, String word, E... offered) {
    List<String> names = new ArrayList<>();
    for (E one : offered) {
      if (one.name().equalsIgnoreCase(word)) {
        return one;
      }
      names.add(Json.name(one));
    }
    throw new BadInputException(flag + " takes " + String.join(", ", names) + ", not " + word);
  }
}
