package org.forebay.data.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.cli.Application;
import org.forebay.cli.Cli;
import org.forebay.engine.input.Problems;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Sampling;
import org.forebay.engine.simulation.Scenario;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.fitting.FitCheck;
import org.forebay.fitting.Years;
import org.forebay.model.Numbers;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.Values;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A planner's way from a spreadsheet of natural flows to a policy, through the commands. */
class FlowsToPolicyTest {
  private static final int YEARS = 40;

  @TempDir Path folder;
  private String study;
  private String flows;
  private final double[][] natural = new double[2][12 * YEARS];

  private record Answer(int code, String out, String err) {}

  private static Answer forebay(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        new Cli(Application.commands()).execute(args, new PrintWriter(out), new PrintWriter(err));
    return new Answer(code, out.toString(), err.toString());
  }

  static JsonObject json(String... args) {
    Answer answer =
        forebay(Stream.concat(Stream.of(args), Stream.of("--json")).toArray(String[]::new));
    assertEquals(0, answer.code(), answer.err());
    return JsonParser.parseString(answer.out()).getAsJsonObject();
  }

  static void assertRefused(String cause, String... args) {
    Answer answer = forebay(args);
    assertEquals(2, answer.code(), answer.err());
    assertTrue(answer.err().contains(cause), answer.err());
  }

  /** Two plants on a river that loses water between them in some months. */
  @BeforeEach
  void importFlows() throws IOException {
    Path tables = Files.createDirectory(folder.resolve("tables"));
    Files.writeString(
        tables.resolve("study.csv"),
        "key,value\nname,River\nstart,2020-01\nstages,4\nviolation_factor,2\n");
    Files.writeString(
        tables.resolve("hydro.csv"),
        "name,area,downstream,max_storage,initial_storage,max_turbined,gauge\nUpper,A,Promissão,400,100,200,6\nPromissão,A,,0,0,220,\n");
    Files.writeString(
        tables.resolve("thermal.csv"), "name,area,max,cost\nGas,A,60,50\nOil,A,,300\n");
    Files.writeString(tables.resolve("demand.csv"), "stage,A\n1,300\n2,300\n3,300\n4,300\n");
    Files.writeString(
        tables.resolve("inflows.csv"), "stage,Upper,Promissão\n1,1,1\n2,1,1\n3,1,1\n4,1,1\n");
    StringBuilder csv = new StringBuilder("date,6,PROMISSAO,Elsewhere\n");
    Random random = new Random(1);
    double memory = 0;
    for (int t = 0; t < 12 * YEARS; t++) {
      memory = 0.8 * memory + 0.25 * random.nextGaussian();
      natural[0][t] = Math.rint(100 * Math.exp(memory));
      natural[1][t] = natural[0][t] + random.nextInt(-10, 30);
      csv.append(YearMonth.of(1980, 1).plusMonths(t))
          .append(',')
          .append(natural[0][t])
          .append(',')
          .append(natural[1][t])
          .append(",5\n");
    }
    flows = Files.writeString(folder.resolve("flows.csv"), csv).toString();
    study = folder.resolve("river.study").toString();
    json("import", "flows", flows, "--study", tables.toString(), "-o", study);
  }

  private Numbers lowerHistory() {
    return ModelFiles.loadStudy(Path.of(study)).getHistory().getPlants().get(1).getValues();
  }

  @Test
  void flagsSettleAnAmbiguousFileAndEnergyIsNotTakenForWater() throws IOException {
    String file =
        Files.writeString(folder.resolve("odd.csv"), "date;A;B\n03/04/30;1;2.000\n04/04/30;1;?x")
            .toString();
    assertTrue(forebay("import", "flows", file).err().contains("--date-order"));
    JsonObject read =
        json(
            "import",
            "flows",
            file,
            "--date-order",
            "mdy",
            "--decimal",
            "comma",
            "--unit",
            "l/s",
            "--gap",
            "?x",
            "--column",
            "B",
            "--first-year",
            "1830");
    JsonObject series = read.getAsJsonArray("series").get(0).getAsJsonObject();
    assertEquals(1830, read.getAsJsonObject("years").get("first").getAsInt());
    assertEquals(2, series.getAsJsonArray("monthly_mean").get(2).getAsDouble(), 1e-12);

    Answer energy = forebay("import", "flows", flows, "--study", study, "--unit", "GWh");
    assertEquals(2, energy.code());
    assertTrue(energy.err().contains("of energy (GWh or MW)"), energy.err());
  }

  @Test
  void naturalFlowsBecomeIncrementsWhichCanBeRepaired() {
    assertArrayEquals(
        Values.from(12 * YEARS, t -> natural[1][t] - natural[0][t]).toArray(),
        lowerHistory().toArray());
    assertTrue(
        json("import", "flows", flows, "--study", study, "--negatives", "repair", "-o", study)
            .toString()
            .contains("raised to zero"));
    assertEquals(0, lowerHistory().stream().min().orElseThrow());
    json(
        "import",
        "flows",
        flows,
        "--study",
        study,
        "--incremental",
        "--map",
        "promissao=elsewhere",
        "--years",
        "1990-1999",
        "-o",
        study);
    assertEquals(Numbers.repeat(5, 120), lowerHistory());
  }

  @ParameterizedTest
  @CsvSource({"par, 4", "par-a, 4", "markov, 1", "lognormal, 3", "historical, 3"})
  void sddpOnAFittedModelMatchesTheWholeTree(String model, String outcomes) {
    JsonObject upper =
        json(
                "fit",
                study,
                "--model",
                model,
                "--outcomes",
                outcomes,
                "--plant",
                "upper",
                "-o",
                study)
            .getAsJsonArray("series")
            .get(0)
            .getAsJsonObject();
    assertEquals(july(upper, "historical", "mean"), july(upper, "synthetic", "mean"), 5);
    boolean remembers = model.startsWith("par") || model.equals("markov");
    assertEquals(remembers, july(upper, "synthetic", "monthly_autocorrelation") > 0.4);
    double optimum = WholeTree.solve(StudyInput.load(Path.of(study)).problem());
    JsonObject run = json("run", study, "--solver", "sddp", "--gap", "1e-8", "--threads", "1");
    assertEquals(optimum, run.get("objective").getAsDouble(), 1e-6 * optimum);
  }

  @Test
  void aFitReportsYearlyEnergyAndNegativeNaturalFlows() {
    JsonObject fit = json("fit", study, "--model", "par-a", "--max-order", "2", "-o", study);
    // Each plant yields 1 MW for each m3/s of its natural flow.
    double[] yearly =
        IntStream.range(0, YEARS)
            .mapToDouble(
                y ->
                    IntStream.range(12 * y, 12 * y + 12)
                            .mapToDouble(t -> natural[0][t] + natural[1][t])
                            .sum()
                        / 12)
            .toArray();
    double mean = DoubleStream.of(yearly).sum() / YEARS;
    double deviation =
        Math.sqrt(DoubleStream.of(yearly).map(x -> (x - mean) * (x - mean)).sum() / (YEARS - 1));
    JsonObject energy = fit.getAsJsonObject("yearly_energy");
    assertEquals(deviation, energy.get("historical_deviation").getAsDouble(), 1e-9);
    assertEquals(deviation, energy.get("synthetic_deviation").getAsDouble(), 0.1 * deviation);
    assertEquals(0, fit.getAsJsonObject("negative_natural_flows").get("share").getAsDouble());

    Study edited = ModelFiles.loadStudy(Path.of(study));
    ((ParInflows) edited.getInflows()).getPlants().getLast().setMean(Numbers.repeat(-90, 12));
    FitCheck.NegativeFlows found =
        FitCheck.of(edited, Years.ALL, Problems::inflows).negativeNaturalFlows();
    assertEquals(List.of("Promissão"), found.plants());
    assertEquals(0.5, found.share(), 0.2);
  }

  @ParameterizedTest
  @CsvSource({"par-a", "par", "lognormal"})
  void outOfSampleMeetsInflowsThatTheSolverNeverSaw(String model) {
    json("fit", study, "--model", model, "--outcomes", "5", "-o", study);
    String run = folder.resolve("run").toString();
    json("run", study, "--solver", "sddp", "--iterations", "10", "--threads", "1", "--out", run);
    JsonObject result =
        json("simulate", run, "--out-of-sample", "--scenarios", "50", "--threads", "1");
    assertEquals("out_of_sample", result.get("sampling").getAsString());
    assertEquals(
        result.get("mean_cost"),
        json("simulate", run, "--out-of-sample", "--scenarios", "50").get("mean_cost"));
    assertNotEquals(
        result.get("mean_cost"),
        json("simulate", run, "--out-of-sample", "--scenarios", "50", "--seed", "9")
            .get("mean_cost"));
    RunFolder stored = RunFolder.open(Path.of(run));
    assertEquals(Sampling.OUT_OF_SAMPLE, stored.laterSimulations().getFirst().summary().sampling());
    assertEquals(
        "out-of-sample-1",
        String.valueOf(stored.laterSimulations().getFirst().path().getFileName()));

    DoubleSummaryStatistics inside = new DoubleSummaryStatistics();
    Scenarios.tree(stored.model())
        .all()
        .forEach(path -> inside.accept(path.steps().getLast().noise().get(0)));
    DoubleSummaryStatistics outside = new DoubleSummaryStatistics();
    Set<Values> first = new HashSet<>();
    for (Scenario path : stored.outOfSample(3000, 1).all()) {
      outside.accept(path.steps().getLast().noise().get(0));
      first.add(path.steps().getFirst().noise());
    }
    assertTrue(first.size() > 100, first.size() + " first inflows");
    assertEquals(1, outside.getAverage() / inside.getAverage(), 0.04);
    assertTrue(outside.getMin() > 0 && outside.getMax() > inside.getMax());
  }

  @ParameterizedTest
  @CsvSource({"historical, are explicit outcomes", "markov, a Markov chain", "means, are known"})
  void outOfSampleNeedsADistribution(String model, String cause) {
    json("fit", study, "--model", model, "-o", study);
    String run = folder.resolve("run").toString();
    json("run", study, "--solver", "sddp", "--iterations", "2", "--scenarios", "2", "--out", run);
    assertRefused(cause, "simulate", run, "--out-of-sample");
    assertRefused("only one of", "simulate", run, "--out-of-sample", "--history");
  }

  @Test
  void outOfSampleRefusesACopyThatWasChangedOrLost() throws IOException {
    json("fit", study, "--model", "par", "--outcomes", "3", "-o", study);
    String run = folder.resolve("run").toString();
    json("run", study, "--solver", "sddp", "--iterations", "2", "--out", run);
    Path copy = Path.of(run, "input.study");
    Files.writeString(copy, Files.readString(copy).replaceAll("(?s)<history .*</history>", ""));
    assertRefused("no flow history", "simulate", run, "--out-of-sample");
    json("fit", study, "--model", "lognormal", "-o", copy.toString(), "--force");
    assertRefused("no longer those that the run solved", "simulate", run, "--out-of-sample");
    Files.delete(copy);
    assertRefused("no copy of its study", "simulate", run, "--out-of-sample");
  }

  private static double july(JsonObject series, String side, String statistic) {
    return series.getAsJsonObject(side).getAsJsonArray(statistic).get(6).getAsDouble();
  }

  @Test
  void theMonthsBeforeTheStudyAreItsInitialState() {
    json("fit", study, "--model", "par", "-o", study);
    assertEquals(
        natural[0][12 * YEARS - 1],
        StudyInput.load(Path.of(study)).problem().inflows().initialLags().get(0));
    json("fit", study, "--model", "means", "-o", study);
    double january =
        IntStream.range(0, YEARS)
            .mapToDouble(year -> natural[0][12 * year])
            .average()
            .orElseThrow();
    assertEquals(
        january,
        StudyInput.load(Path.of(study))
            .problem()
            .inflows()
            .outcomes(0, 0)
            .getFirst()
            .noise()
            .get(0),
        1e-3);
  }

  @Test
  void sdpSolvesAFittedChain() {
    json("fit", study, "--model", "markov", "--outcomes", "1", "-o", study);
    double optimum = WholeTree.solve(StudyInput.load(Path.of(study)).problem());
    assertEquals(
        optimum,
        json("run", study, "--solver", "sdp", "--threads", "1").get("objective").getAsDouble(),
        1e-3 * optimum);
  }

  @Test
  void waterMadeUpForANegativeInflowIsReported() throws IOException {
    Files.writeString(
        Path.of(flows),
        "date,6,Promissão\n"
            + IntStream.range(0, 36)
                .mapToObj(t -> YearMonth.of(1980, 1).plusMonths(t) + ",-50,-50\n")
                .collect(Collectors.joining()));
    json("import", "flows", flows, "--study", study, "-o", study);
    json("fit", study, "--model", "par", "-o", study);
    Path run = folder.resolve("run");
    json("run", study, "--solver", "sddp", "--out", run.toString());
    assertTrue(
        Files.readString(run.resolve("simulation/violations.csv")).contains("Upper,missing_water"));
  }

  @Test
  void badRequestsAreRefusedAndLeaveTheStudyAlone() throws IOException {
    byte[] before = Files.readAllBytes(Path.of(study));
    assertRefused(
        "no series 'nile'",
        "import",
        "flows",
        flows,
        "--study",
        study,
        "--map",
        "Upper=nile",
        "-o",
        study);
    assertRefused(
        "none of the years 1900-1910",
        "fit",
        study,
        "--model",
        "par",
        "--years",
        "1900-1910",
        "-o",
        study);
    assertRefused(
        "at least 9 years", "fit", study, "--model", "markov", "--years", "1980-1984", "-o", study);
    assertRefused("does not describe a whole year", "fit", study);
    assertRefused("no flow history", "fit", folder.resolve("tables").toString(), "--model", "par");
    assertRefused(
        "already exists",
        "fit",
        folder.resolve("tables").toString(),
        "--model",
        "par",
        "-o",
        study);
    assertRefused("dger.dat is missing", "import", "newave", folder.toString());
    assertRefused("neither a folder nor a whole zip", "import", "newave", flows);
    assertArrayEquals(before, Files.readAllBytes(Path.of(study)));
  }
}
