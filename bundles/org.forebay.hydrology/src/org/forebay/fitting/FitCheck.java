package org.forebay.fitting;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.FlowStatistics;
import org.forebay.hydrology.Rivers;
import org.forebay.hydrology.Synthetic;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.core.Profile;
import org.forebay.model.core.Timed;
import org.forebay.model.hydrology.InflowModel;
import org.forebay.model.hydrology.Seasonal;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.StageLength;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.forebay.solver.problem.Inflows;

/**
 * A study's inflow model beside its flow history.
 *
 * @param seasons those of the model, in which the statistics count
 * @param series the system's inflow energy if there are several plants, then each plant
 */
public record FitCheck(
    Years historicalYears,
    int syntheticYears,
    Seasons seasons,
    List<Comparison> series,
    YearlyEnergy yearlyEnergy,
    NegativeFlows negativeNaturalFlows) {
  /** The name of the series that sums all plants. */
  public static final String ALL_PLANTS = "All plants";

  private static final int SYNTHETIC_YEARS = 1000;

  /** The standard deviation of a calendar year's mean inflow energy, in MW. */
  public record YearlyEnergy(double historicalDeviation, double syntheticDeviation) {}

  /**
   * Synthetic natural flows below zero, at plants where the history has none.
   *
   * @param share of the seasons, those with one at some plant
   */
  public record NegativeFlows(double share, List<String> plants) {}

  /** The figures of the whole system, as a sentence each. */
  public List<String> verdicts() {
    double observed = yearlyEnergy.historicalDeviation();
    double drawn = yearlyEnergy.syntheticDeviation();
    String format = Math.max(observed, drawn) < 100 ? "%.2f" : "%,.0f";
    String share =
        observed > 0 ? String.format(Locale.ROOT, " (%.0f%%)", 100 * drawn / observed) : "";
    return List.of(
        String.format(
            Locale.ROOT,
            "Deviation of yearly inflow energy: "
                + format
                + " MW observed, "
                + format
                + " MW synthetic%s.",
            observed,
            drawn,
            share),
        "Negative natural flows where the history has none: "
            + (negativeNaturalFlows.plants().isEmpty()
                ? "none."
                : String.format(
                    Locale.ROOT,
                    "in %.2f%% of the %ss, at %s.",
                    100 * negativeNaturalFlows.share(),
                    seasons.noun(),
                    Note.list(negativeNaturalFlows.plants()))));
  }

  /** One series, observed and drawn. */
  public record Comparison(
      String name, String unit, FlowStatistics historical, FlowStatistics synthetic) {}

  /**
   * Draws a long series from the model's first year. It takes seconds on a large system.
   *
   * @param years the years of the history to compare with
   * @param process the engine's {@code Problems::inflows}, so that what is judged is what is solved
   */
  public static FitCheck of(Study study, Years years, Function<Study, Inflows> process) {
    PlantHistory observed = PlantHistory.of(study).cut(years);
    if (study.getInflows() == null || study.getStart() == null) {
      throw PlantHistory.fault(
          study, "it has no inflow model, or no start month, to compare with the history");
    }
    Seasons seasons = seasons(study, observed);
    PlantHistory history = observed.by(seasons, new ArrayList<>());
    if (history.seasons() != seasons) {
      throw PlantHistory.fault(
          study, "its inflow model is by week, so it cannot be compared with its monthly history");
    }
    Study year = oneYear(study, seasons);
    List<FlowSeries> drawn =
        Synthetic.draw(process.apply(year), seasons.at(year.getStart()), SYNTHETIC_YEARS, 1);
    Rivers rivers = history.rivers();
    FlowSeries energy = rivers.energy(history.series());
    FlowSeries drawnEnergy = rivers.energy(drawn);
    List<Comparison> series = new ArrayList<>();
    if (drawn.size() > 1) {
      series.add(compare(ALL_PLANTS, "MW", energy, drawnEnergy));
    }
    for (int i = 0; i < drawn.size(); i++) {
      HydroPlant plant = history.plants().get(i);
      series.add(
          compare(
              plant.getName(),
              plant.getKind() == HydroKind.ENERGY ? "MW" : "m³/s",
              history.series().get(i),
              drawn.get(i)));
    }
    return new FitCheck(
        history.years(),
        SYNTHETIC_YEARS,
        seasons,
        List.copyOf(series),
        new YearlyEnergy(energy.yearlyDeviation(), drawnEnergy.yearlyDeviation()),
        negatives(history, drawn));
  }

  private static Comparison compare(
      String name, String unit, FlowSeries history, FlowSeries drawn) {
    return new Comparison(
        name, unit, FlowStatistics.of(history, history), FlowStatistics.of(drawn, history));
  }

  private static NegativeFlows negatives(PlantHistory history, List<FlowSeries> drawn) {
    List<FlowSeries> observed = history.rivers().natural(history.series());
    List<FlowSeries> natural = history.rivers().natural(drawn);
    int[] plants =
        IntStream.range(0, drawn.size())
            .filter(i -> observed.get(i).isNeverNegative() && !natural.get(i).isNeverNegative())
            .toArray();
    int length = drawn.getFirst().flows().size();
    long seasons =
        IntStream.range(0, length)
            .filter(t -> IntStream.of(plants).anyMatch(i -> natural.get(i).at(t) < 0))
            .count();
    return new NegativeFlows(
        (double) seasons / length,
        IntStream.of(plants).mapToObj(i -> history.plants().get(i).getName()).toList());
  }

  /** A model that names neither weeks nor months is taken to be by the study's stages. */
  private static Seasons seasons(Study study, PlantHistory history) {
    InflowModel model = study.getInflows();
    if (model instanceof Seasonal) {
      return Seasons.of(model);
    }
    if (model.eContents().stream()
        .anyMatch(
            part ->
                part instanceof Timed row && row.getWeek() != 0
                    || part instanceof Profile profile && !profile.getByWeek().isEmpty())) {
      return Seasons.WEEKS;
    }
    boolean monthly =
        model.eContents().stream()
            .anyMatch(
                part ->
                    part instanceof Timed row && row.getMonth() != 0
                        || part instanceof Profile profile && !profile.getByMonth().isEmpty());
    return monthly || history.seasons() == Seasons.MONTHS ? Seasons.MONTHS : Seasons.toFit(study);
  }

  /** A copy whose horizon is one repeating year without a known first inflow. */
  private static Study oneYear(Study study, Seasons seasons) {
    Study copy = Studies.selfContained(study);
    LocalDate first = Horizon.of(study).middle(1);
    // Stages that start with a week of the year meet each of the 52 once.
    copy.setStart(seasons.start(first.getYear(), seasons.at(first)));
    copy.setStageLength(seasons == Seasons.WEEKS ? StageLength.WEEK : StageLength.MONTH);
    copy.setCalendarDays(Numbers.EMPTY);
    copy.setChance(null);
    copy.setStages(seasons.count());
    copy.setPeriodic(true);
    copy.getPlants().forEach(condition -> condition.setFirstInflow(null));
    for (Finding finding : Validation.validate(copy)) {
      if (finding.isError() && EcoreUtil.isAncestor(copy.getInflows(), finding.element())) {
        throw PlantHistory.fault(
            study, "its inflow model does not describe a whole year: " + finding.message());
      }
    }
    return copy;
  }
}
