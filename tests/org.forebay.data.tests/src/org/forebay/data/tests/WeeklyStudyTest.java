package org.forebay.data.tests;

import static org.forebay.data.tests.FlowsToPolicyTest.assertRefused;
import static org.forebay.data.tests.FlowsToPolicyTest.json;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.engine.input.Problems;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.engine.simulation.Scenario;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.hydrology.ParPlant;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits and historical sequences on stages of weeks, days and mixed lengths. */
class WeeklyStudyTest {
  private static final int YEARS = 150;

  @TempDir Path folder;
  private Path tables;
  private final double[] flows = new double[52 * YEARS];

  private static double mean(int week) {
    return 100 + 40 * Math.sin(week * Math.PI / 26);
  }

  private static double phi(int week) {
    return week < 26 ? 0.8 : 0.5;
  }

  private void table(String name, String text) throws IOException {
    Files.writeString(tables.resolve(name + ".csv"), text + "\n");
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "\n", ""));
  }

  private void stages(String start, String length, int count) throws IOException {
    table(
        "study", "key,value\nstart,%s\nstage_length,%s\nstages,%d".formatted(start, length, count));
  }

  private void weeklyHistory(int years, IntFunction<Object> flow) throws IOException {
    table(
        "history",
        "year,week,Alder"
            + rows(52 * years, t -> (1901 + t / 52) + "," + (t % 52 + 1) + "," + flow.apply(t)));
  }

  /** The history is a known PAR(1) with a deviation of 10. */
  @BeforeEach
  void study() throws IOException {
    tables = Files.createDirectory(folder.resolve("tables"));
    stages("2031-03-05", "week", 4);
    table(
        "hydro", "name,max_storage,initial_storage,max_turbined,productivity\nAlder,100,50,150,1");
    table("thermal", "name,max,cost\nGas,200,50");
    table("demand", "month,A\nall,120");
    table("inflows", "month,Alder\nall,100");
    var random = new Random(3);
    double z = 0;
    for (int t = 0; t < flows.length; t++) {
      double phi = phi(t % 52);
      z = phi * z + Math.sqrt(1 - phi * phi) * random.nextGaussian();
      flows[t] = mean(t % 52) + 10 * z;
    }
    weeklyHistory(YEARS, t -> flows[t]);
  }

  private Study written(String... command) {
    Path file = folder.resolve("out.study");
    List<String> args = new ArrayList<>(List.of(command));
    args.addAll(List.of(file.toString(), "--force"));
    json(args.toArray(String[]::new));
    return ModelFiles.loadStudy(file);
  }

  private Study fitted(String model) {
    return written("fit", tables.toString(), "--model", model, "-o");
  }

  private List<Scenario> sequences() {
    Study study = written("convert", tables.toString());
    List<Scenario> all = new ArrayList<>();
    Scenarios.history(new ResolvedInput(Problems.model(study), Problems.history(study)))
        .all()
        .forEach(all::add);
    return all;
  }

  private static List<Double> inflows(Scenario scenario) {
    return scenario.steps().stream()
        .map(step -> Math.rint(step.noise().get(0) * 1e6) / 1e6)
        .toList();
  }

  @Test
  void parRecoversTheProcessAndTakesItsPastFromTheWeeksBefore() {
    ParPlant fit = ((ParInflows) fitted("par").getInflows()).getPlants().getFirst();
    assertEquals(52, fit.getMonths().size());
    double bias = 0;
    for (int week = 0; week < 52; week++) {
      // Four standard errors.
      assertEquals(mean(week), fit.getMean().get(week), 3.3);
      assertEquals(10, fit.getDeviation().get(week), 2.4);
      double sum = fit.getMonths().get(week).getCoefficients().stream().sum();
      assertEquals(phi(week), sum, 0.3);
      bias += (sum - phi(week)) / 52;
    }
    assertEquals(0, bias, 0.04);
    // 5 March starts week 10.
    assertEquals(flows[52 * 130 + 8], fit.getPastInflows().get(0), 1e-3);
    assertEquals(flows[52 * 130 + 7], fit.getPastInflows().get(1), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"par, 0.65", "markov, 0.5", "historical, 0", "lognormal, 0"})
  void syntheticWeeksHaveTheMomentsOfTheProcess(String model, double autocorrelation) {
    JsonObject result = json("fit", tables.toString(), "--model", model);
    assertEquals("week", result.get("season").getAsString());
    JsonObject drawn =
        result.getAsJsonArray("series").get(0).getAsJsonObject().getAsJsonObject("synthetic");
    for (int week = 0; week < 52; week++) {
      assertEquals(mean(week), drawn.getAsJsonArray("mean").get(week).getAsDouble(), 3.6);
      assertEquals(10, drawn.getAsJsonArray("deviation").get(week).getAsDouble(), 2.6);
    }
    assertEquals(
        autocorrelation, drawn.getAsJsonArray("autocorrelation").get(0).getAsDouble(), 0.05);
  }

  @Test
  void theChainStartsInTheStateOfTheWeekBefore() throws IOException {
    weeklyHistory(YEARS, t -> t == 52 * 130 + 8 ? 900 : t / 52 == 130 ? 1 : flows[t]);
    assertEquals(3, ((MarkovInflows) fitted("markov").getInflows()).getInitialState());
  }

  @Test
  void weeksHaveNoAnnualTermButCanBeDrawnAfresh() {
    assertRefused("52 lags", "fit", tables.toString(), "--model", "par-a");
    Study study = fitted("par");
    DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
    DoubleSummaryStatistics own = new DoubleSummaryStatistics();
    var model = Problems.model(study);
    Scenarios.outOfSample(model, folder.resolve("out.study"), 2000, 1)
        .all()
        .forEach(path -> sum.accept(inflows(path).getLast()));
    Scenarios.sample(model, 2000, 1).all().forEach(path -> own.accept(inflows(path).getLast()));
    assertEquals(own.getAverage(), sum.getAverage(), 1);
    assertNotEquals(own.getMax(), sum.getMax());
  }

  @Test
  void aRepeatedWeekIsRegressedOnItself() throws IOException {
    // The middle days are 24 December, 31 December and 7 January.
    stages("2030-12-21", "week", 3);
    Files.delete(tables.resolve("inflows.csv"));
    table(
        "par",
        "name,week,mean,deviation,coefficients"
            + rows(52, w -> "Alder,%d,%d,%d,0.5".formatted(w + 1, 10 * (w + 1), w + 1)));
    table("residuals", "week,Alder\nall,0");
    table("past_inflows", "lag,Alder\n1," + (510 + 4 * 51));
    Inflows process = Problems.inflows(written("convert", tables.toString()));
    var lags = process.initialLags();
    // z is 4, and halves in each stage.
    double[] expected = {520 + 2 * 52, 520 + 52, 10 + 0.5};
    for (int step = 0; step < 3; step++) {
      lags = process.at(step).inflow(process.outcomes(step, 0).getFirst(), lags);
      assertEquals(expected[step], lags.get(0), 1e-9);
    }
    stages("2030-12-21", "day", 3);
    assertRefused("by week and its lags are stages", "run", tables.toString());
  }

  @Test
  void monthlyDataAreNotMisusedOnWeeks() throws IOException {
    table(
        "history",
        "year,month,Alder" + rows(120, t -> (1901 + t / 12) + "," + (t % 12 + 1) + "," + flows[t]));
    assertRefused("history is by month", "fit", tables.toString(), "--model", "historical");
    table("inflows", "month,Alder\n3,50\n3,90\nall,70");
    assertTrue(
        json("validate", tables.toString())
            .toString()
            .contains("drawn by month, but stage 1 has 7 days"));
    Files.delete(tables.resolve("inflows.csv"));
    table("par", "name,month,mean,deviation" + rows(12, m -> "Alder," + (m + 1) + ",90,9"));
    table("residuals", "month,Alder\nall,0");
    assertRefused("must be a whole month, but stage 1 has 7 days", "run", tables.toString());
  }

  @Test
  void aStageTakesTheMeanOfItsDays() throws IOException {
    weeklyHistory(3, t -> 7 * (t + 1));
    stages("2031-12-24", "month", 4);
    table("calendar", "stage,days\n1,8\n2,1\n3,7");
    List<Scenario> all = sequences();
    assertEquals(List.of("1901", "1902"), all.stream().map(Scenario::name).toList());
    // Week 52; 1 January; 6 days of week 1 and one of week 2; then 9 to 31 January.
    double rest = Math.rint(1e6 * 7 * (6 * 54 + 7 * 55 + 7 * 56 + 3 * 57) / 23.0) / 1e6;
    assertEquals(List.of(7.0 * 52, 7.0 * 53, 6.0 * 53 + 54, rest), inflows(all.getFirst()));
    table("history", "year,month,Alder" + rows(12, m -> "1901," + (m + 1) + "," + 7 * (m + 1)));
    Files.delete(tables.resolve("calendar.csv"));
    stages("2031-01-22", "week", 3);
    assertEquals(List.of(7.0, 3 * 1 + 4 * 2.0, 14.0), inflows(sequences().getFirst()));
  }

  @Test
  void valuesDrawnWithTheInflowsComeFromTheNearestOutcomeAndStopAFit() throws IOException {
    table("inflows", "week,Alder,Gas.cost\nall,120,80\nall,150,20");
    for (Scenario scenario : sequences()) {
      for (Outcome step : scenario.steps()) {
        assertEquals(step.noise().get(0) < 135 ? 80 : 20, step.noise().get(1));
      }
    }
    assertRefused("also draws Gas.cost", "fit", tables.toString(), "--model", "par");
  }

  @Test
  void valuesDrawnApartFollowTheirOwnChain() throws IOException {
    table("outcomes", "week,state,Gas.cost\nall,1,10\nall,2,90");
    table(
        "transitions", "week,from,to,probability\nall,1,1,0.7\nall,1,2,0.3\nall,2,1,0\nall,2,2,1");
    List<Scenario> all = sequences();
    assertEquals(all, sequences());
    for (int year = 0; year < YEARS; year++) {
      int state = 0;
      assertEquals(flows[52 * year + 9], all.get(year).steps().getFirst().noise().get(0));
      for (Outcome step : all.get(year).steps()) {
        assertTrue(step.regime() >= state);
        state = step.regime();
        assertEquals(state == 0 ? 10 : 90, step.noise().get(1));
      }
    }
    assertEquals(
        0.3,
        all.stream().mapToInt(s -> s.steps().getFirst().regime()).average().orElseThrow(),
        0.12);
  }
}
