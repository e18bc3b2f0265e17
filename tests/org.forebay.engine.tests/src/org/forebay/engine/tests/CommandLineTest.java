package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.cli.Application;
import org.forebay.cli.Cli;
import org.forebay.cli.CommandEntry;
import org.forebay.engine.Product;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.runs.RunFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;

class CommandLineTest {
  @TempDir Path folder;
  private Path study;
  private String out;
  private String err;

  @BeforeEach
  void writeStudy() throws IOException {
    study = Fixtures.firstSteps(folder.resolve("study"));
  }

  /** STUDY and RUN stand for paths in the test's folder. */
  private int forebay(String line) {
    StringWriter printed = new StringWriter();
    StringWriter errors = new StringWriter();
    String[] args =
        Stream.of(line.split(" "))
            .map(
                word ->
                    word.equals("STUDY")
                        ? study.toString()
                        : word.equals("RUN") ? folder.resolve("run").toString() : word)
            .toArray(String[]::new);
    int code =
        new Cli(Application.commands())
            .execute(args, new PrintWriter(printed), new PrintWriter(errors));
    out = printed.toString();
    err = errors.toString();
    return code;
  }

  private JsonObject json(String line) {
    assertEquals(0, forebay(line + " --json"), err);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  @Test
  void runGivesThePromisedFields() {
    JsonObject run =
        json("run STUDY --solver sddp --gap 1e-9 --states 7 --seed 4 --threads 1 --out RUN");
    assertEquals("converged", run.get("status").getAsString());
    assertEquals(25000.0 / 3, run.get("objective").getAsDouble(), 1e-5);
    assertEquals(25000.0 / 3, run.get("upper_bound").getAsDouble(), 1e-5);
    assertEquals("exact", run.get("upper_bound_kind").getAsString());
    assertEquals(4, run.get("seed").getAsInt());
    assertTrue(run.get("lp_solves").getAsLong() > 0 && run.get("seconds").getAsDouble() > 0);
    JsonArray history = run.getAsJsonArray("history");
    assertEquals(run.get("iterations").getAsInt(), history.size());
    assertTrue(
        history
            .get(0)
            .getAsJsonObject()
            .keySet()
            .containsAll(List.of("iteration", "seconds", "lower_bound")));
    assertEquals(
        25000.0 / 3,
        run.getAsJsonObject("simulation").getAsJsonObject("interval_99").get("high").getAsDouble(),
        1e-5);
    assertEquals(run.get("objective"), json("resume RUN").get("objective"));
    assertTrue(json("rerun RUN").get("identical").getAsBoolean());
    assertEquals(25000.0 / 3, json("simulate RUN --tree").get("mean_cost").getAsDouble(), 1e-5);
    assertEquals(500, json("simulate RUN --scenarios 500").get("scenarios").getAsInt());
    assertEquals(2, RunFolder.open(folder.resolve("run")).laterSimulations().size());
  }

  @Test
  void anEstimateIsNeverCalledABound() {
    assertEquals(0, forebay("run STUDY --solver sdp --states 41 --seed 3"), err);
    assertTrue(out.contains("Estimated cost") && !out.contains("Lower bound"), out);
    assertTrue(out.contains("Water value $/MWmonth"), out);
    assertEquals(0, forebay("run STUDY --option tree-nodes=0 --iterations 30 --gap 0"), err);
    assertTrue(out.contains("Lower bound") && out.contains("Statistical upper bound"), out);
    assertTrue(json("run STUDY --solver sdp --states 41").get("upper_bound").isJsonNull());
  }

  @Test
  void aLimitThatCannotBeMetIsReportedByPlantAndStage() throws IOException {
    Fixtures.tables(study, "schedule", "stage,name,field,value|2,<b>=1+1,min_outflow,290");
    JsonObject run = json("run STUDY --gap 1e-9");
    JsonObject worst = run.getAsJsonArray("violations").get(0).getAsJsonObject();
    assertEquals(
        List.of("2", "<b>=1+1", "min_outflow"),
        Stream.of("stage", "element", "limit").map(key -> worst.get(key).getAsString()).toList());
    // With 200 in store, the inflows 0 and 50 leave 90 and 40 short.
    assertEquals(2.0 / 3, worst.get("probability").getAsDouble(), 1e-9);
    assertEquals(90, worst.get("max").getAsDouble(), 1e-6);
    assertTrue(run.getAsJsonObject("simulation").get("penalty_share").getAsDouble() > 0.9);
    JsonObject again = json("simulate " + run.get("run").getAsString() + " --tree");
    assertEquals(run.get("violations"), again.get("violations"));
  }

  @Test
  void compareRunsEverySolverThatCanAndSaysWhyOthersCannot() {
    JsonObject comparison = json("compare STUDY --gap 1e-9 --states 201 --out RUN");
    assertEquals("sdp", comparison.get("reference").getAsString());
    assertEquals(
        "ddp",
        comparison.getAsJsonArray("skipped").get(0).getAsJsonObject().get("solver").getAsString());
    assertEquals(
        0,
        forebay(
            "compare STUDY STUDY --solver sdp,sddp --set 1:information=decision-hazard --states 201"),
        err);
    assertTrue(out.contains("by cause"), out);
    assertEquals(3, Comparison.read(folder.resolve("run/comparison.json")).distances().size());
  }

  @Test
  void validateAndSolversDescribeWhatCanRun() {
    assertTrue(json("validate STUDY").get("valid").getAsBoolean());
    assertTrue(out.contains("more than one inflow scenario"), out);
    assertTrue(json("solvers").getAsJsonArray("solvers").size() >= 3);
    assertEquals(0, forebay("--version"));
    assertEquals("Forebay " + Product.VERSION, out.strip());
    assertTrue(
        FrameworkUtil.getBundle(Product.class).getVersion().toString().startsWith(Product.VERSION));
    for (CommandEntry command : Application.commands()) {
      assertEquals(0, forebay(command.name() + " --help"), err);
      assertTrue(out.contains("forebay " + command.name()), out);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run | PATH",
        "frobnicate | no command",
        "run RUN | no such file",
        "run STUDY --solver nope | Installed: ",
        "run STUDY --solver ddp | cannot take this study",
        "run STUDY --gap x | option gap",
        "run STUDY --iterations -1 | at least",
        "run STUDY --threads 0 | --threads",
        "run STUDY --set stagez=2 | stagez",
        "run STUDY --solver sdp --certify | no option",
        "run STUDY --option a=1 | no option",
        "run STUDY --out STUDY | never overwritten",
        "run STUDY --gaps 1 | --gap",
        "resume STUDY | not a run folder",
        "simulate RUN | no such run",
        "simulate RUN --tree --history | only one",
        "compare STUDY --set 2:stages=2 | applies to no study",
        "validate STUDY --set cvar_weight=2 | weight"
      })
  void badInputExitsWithTwoAndACause(String line, String words) {
    assertEquals(2, forebay(line), err);
    assertTrue(err.contains(words) && !err.contains("Exception") && !err.contains("\tat "), err);
    assertEquals("", out);
    assertFalse(Files.exists(folder.resolve("runs")));
  }

  @Test
  void aPolicyMadeForOneSeriesIsJudgedOnTheUncertainInflows() throws IOException {
    Fixtures.tables(
        Fixtures.firstSteps(folder.resolve("run")), "inflows", "stage,<b>=1+1|1,100|2,100|3,100");

    JsonObject comparison = json("compare RUN STUDY --solver ddp,sddp --gap 1e-9");
    assertEquals("sddp", comparison.get("reference").getAsString());
    JsonObject naive = comparison.getAsJsonArray("entries").get(0).getAsJsonObject();
    assertEquals(27, naive.getAsJsonObject("simulation").get("scenarios").getAsInt());
    double cost = naive.getAsJsonObject("simulation").get("mean_cost").getAsDouble();
    assertTrue(cost > 25000.0 / 3 + 1);
    assertEquals(
        cost - 25000.0 / 3, naive.getAsJsonObject("versus_best").get("mean").getAsDouble(), 1e-5);
  }
}
