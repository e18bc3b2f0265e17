package org.forebay.ui.editor.documents;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.Seasons;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.core.Profile;
import org.forebay.model.hydrology.Correlation;
import org.forebay.model.hydrology.FlowHistory;
import org.forebay.model.hydrology.HydrologyFactory;
import org.forebay.model.hydrology.KnownInflows;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.LogNormalPlant;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.OfPlant;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParMonth;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.hydrology.PlantSeries;
import org.forebay.model.hydrology.PlantValues;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;

/**
 * Gives the own inflow of a plant that is being deleted to the plant below it, in all that a study
 * knows of inflows. Series and outcomes add exactly. A log-normal model keeps the mean and variance
 * of the sum; a PAR model keeps its mean and its noise, and averages the coefficients.
 */
record InflowMerge(Study study, HydroPlant gone, HydroPlant below) {
  private static final MathContext DIGITS = new MathContext(12);

  /** Whether the study's model cannot hold the sum exactly. */
  static boolean isApproximate(Study study) {
    return study.getInflows() instanceof LogNormalInflows
        || study.getInflows() instanceof ParInflows;
  }

  void apply() {
    both(
        study.getPlants(),
        (from, to) -> {
          if (from.getFirstInflow() instanceof Double one
              && to.getFirstInflow() instanceof Double other) {
            to.setFirstInflow(tidy(one + other));
          }
        });
    if (study.getHistory() instanceof FlowHistory history) {
      addValues(history.getPlants());
    }
    switch (study.getInflows()) {
      case KnownInflows known -> both(known.getSeries(), this::series);
      case OutcomeInflows explicit ->
          explicit.getPeriods().forEach(set -> addValues(set.getPlants()));
      case MarkovInflows chain ->
          chain
              .getPeriods()
              .forEach(period -> period.getStates().forEach(state -> addValues(state.getPlants())));
      case LogNormalInflows model ->
          both(model.getPlants(), (from, to) -> logNormal(model, from, to));
      case ParInflows model -> both(model.getPlants(), (from, to) -> par(model, from, to));
      case null, default -> {
        // There is no inflow to pass on.
      }
    }
  }

  private <T extends OfPlant> void both(List<T> rows, BiConsumer<T, T> merge) {
    rows.stream()
        .filter(row -> row.getPlant() == gone)
        .findFirst()
        .ifPresent(
            from ->
                rows.stream()
                    .filter(row -> row.getPlant() == below)
                    .findFirst()
                    .ifPresent(to -> merge.accept(from, to)));
  }

  /** A gap in either is a gap in the sum. */
  private void addValues(List<PlantValues> rows) {
    both(rows, (from, to) -> to.setValues(sum(from.getValues(), to.getValues())));
  }

  private static Numbers sum(Numbers one, Numbers other) {
    return numbers(other.size(), k -> one.get(k) + other.get(k));
  }

  private static Numbers numbers(int count, IntToDoubleFunction value) {
    return Numbers.of(
        IntStream.range(0, count).mapToDouble(k -> tidy(value.applyAsDouble(k))).toArray());
  }

  /** Without the noise of binary fractions, which would show in the tables. */
  private static double tidy(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : value;
  }

  /** One may go by month where the other goes by week or stage. */
  private void series(PlantSeries from, PlantSeries to) {
    Profile own = EcoreUtil.copy(to);
    to.setByMonth(
        from.getByMonth().isEmpty() ? Numbers.EMPTY : sum(from.getByMonth(), own.getByMonth()));
    to.setByWeek(
        numbers(
            Math.max(from.getByWeek().size(), own.getByWeek().size()),
            k -> {
              var week =
                  new When(
                      0, Seasons.WEEKS.start(2001, k).plusDays(3).getMonthValue(), k + 1, false);
              return from.getByWeek().has(k) || own.getByWeek().has(k)
                  ? Periods.at(from, week, Double.NaN) + Periods.at(own, week, Double.NaN)
                  : Double.NaN;
            }));
    if (study.getStart() == null) {
      to.setByStage(sum(from.getByStage(), own.getByStage()));
      return;
    }
    Horizon horizon = Horizon.of(study);
    int given = Math.max(from.getByStage().size(), own.getByStage().size());
    for (int stage = 1;
        stage <= Math.clamp(Math.max(given, study.getStages()), 1, Horizon.MAX_STAGES);
        stage++) {
      When when = horizon.when(stage);
      double total = tidy(Periods.at(from, when, 0) + Periods.at(own, when, Double.NaN));
      if (!Double.isNaN(total) && total != Periods.at(to, when, Double.NaN)) {
        to.setByStage(to.getByStage().with(stage - 1, total));
      }
    }
  }

  private void logNormal(LogNormalInflows model, LogNormalPlant from, LogNormalPlant to) {
    int count = to.getMeanLn().size();
    double[] means = new double[count];
    double[] variances = new double[count];
    for (int m = 0; m < count; m++) {
      double s1 = from.getSdLn().get(m);
      double s2 = to.getSdLn().get(m);
      double m1 = Math.exp(from.getMeanLn().get(m) + s1 * s1 / 2);
      double m2 = Math.exp(to.getMeanLn().get(m) + s2 * s2 / 2);
      double variance =
          m1 * m1 * Math.expm1(s1 * s1)
              + m2 * m2 * Math.expm1(s2 * s2)
              + 2 * m1 * m2 * Math.expm1(correlation(model, m) * s1 * s2);
      variances[m] = Math.log1p(Math.max(0, variance) / ((m1 + m2) * (m1 + m2)));
      means[m] = Math.log(m1 + m2) - variances[m] / 2;
    }
    to.setMeanLn(numbers(count, m -> means[m]));
    to.setSdLn(numbers(count, m -> Math.sqrt(variances[m])));
    if (!from.getShift().isEmpty()) {
      to.setShift(to.getShift().isEmpty() ? from.getShift() : sum(from.getShift(), to.getShift()));
    }
  }

  /** Without a matrix, all plants take the same quantile. */
  private double correlation(LogNormalInflows model, int season) {
    return model.getCorrelations().stream()
        .filter(matrix -> matrix.getMonth() == season + 1 || matrix.getMonth() == 0)
        .max(Comparator.comparingInt(Correlation::getMonth))
        .map(
            matrix ->
                Studies.find(matrix.getRows(), gone) instanceof PlantValues one
                        && Studies.find(matrix.getRows(), below) instanceof PlantValues other
                    ? one.getValues().get(matrix.getRows().indexOf(other))
                    : 0.0)
        .orElse(1.0);
  }

  /** The deviations add, so the sum's z is the plants' z weighted by their deviations. */
  private void par(ParInflows model, ParPlant from, ParPlant to) {
    Seasons seasons = Seasons.of(model);
    Numbers deviation = sum(from.getDeviation(), to.getDeviation());
    Numbers share =
        numbers(
            seasons.count(),
            m -> deviation.get(m) > 0 ? from.getDeviation().get(m) / deviation.get(m) : 0);
    for (int m = 0; m < seasons.count(); m++) {
      Numbers mixed = mix(share.get(m), coefficients(from, m), coefficients(to, m));
      if (!mixed.isEmpty()) {
        month(to, m).setCoefficients(mixed);
      }
    }
    for (OutcomeSet set : model.getResiduals()) {
      int season =
          seasons.at(
              set.getStage() > 0 && study.getStart() != null
                  ? Horizon.of(study).when(set.getStage())
                  : new When(0, set.getMonth(), set.getWeek(), true));
      double weight = share.has(season) ? share.get(season) : share.stream().average().orElse(0);
      both(
          set.getPlants(),
          (one, other) -> other.setValues(mix(weight, one.getValues(), other.getValues())));
    }
    to.setPastInflows(
        numbers(
            Math.max(from.getPastInflows().size(), to.getPastInflows().size()),
            age -> past(from, age) + past(to, age)));
    to.setMean(sum(from.getMean(), to.getMean()));
    to.setDeviation(deviation);
  }

  private static Numbers mix(double share, Numbers one, Numbers other) {
    return numbers(
        Math.max(one.size(), other.size()),
        k ->
            share * (one.has(k) ? one.get(k) : 0)
                + (1 - share) * (other.has(k) ? other.get(k) : 0));
  }

  private double past(ParPlant plant, int age) {
    return plant.getPastInflows().has(age) || study.getStart() == null
        ? plant.getPastInflows().get(age)
        : plant.getMean().get(Horizon.of(study).season(Seasons.of(plant), -age));
  }

  private static Numbers coefficients(ParPlant plant, int season) {
    return plant.getMonths().stream()
        .filter(month -> month.getMonth() == season + 1)
        .findFirst()
        .map(ParMonth::getCoefficients)
        .orElse(Numbers.EMPTY);
  }

  private static ParMonth month(ParPlant plant, int season) {
    return plant.getMonths().stream()
        .filter(month -> month.getMonth() == season + 1)
        .findFirst()
        .orElseGet(
            () -> {
              ParMonth month = HydrologyFactory.eINSTANCE.createParMonth();
              month.setMonth(season + 1);
              plant.getMonths().add(month);
              return month;
            });
  }
}
