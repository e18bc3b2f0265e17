package org.forebay.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.cli.Cli;
import org.forebay.cli.CommandEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users are told. The optima of the files are checked with HiGHS, in tests/highs. */
class ExportCommandTest {
  private static final Path ROOT = Path.of(System.getProperty("forebay.root"));

  @TempDir Path dir;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int export(String study, Path file, String flags) {
    String[] line =
        Stream.concat(
                Stream.of("export", ROOT.resolve(study).toString(), "-o", file.toString()),
                Stream.of(flags.split(" ")))
            .toArray(String[]::new);
    return new Cli(List.of(new CommandEntry("export", "", ExportCommand::new)))
        .execute(line, new PrintWriter(out, true), new PrintWriter(err, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tests/highs/studies/regimes | --format mps --set stages=12 | it has 797,160 nodes",
        "tests/highs/studies/regimes | --format mps --set stages=1000 | it has 2.0e+477 nodes",
        "tests/highs/studies/seasons | --format mps --set periodic=true | has no whole tree",
        "examples/furnas-head.study | --format mps | head-dependent production",
        "examples/furnas-head.study | --format sof | head-dependent production",
        "examples/furnas.study | --format mps --set stages=3 --set cvar_weight=0.5 --set cvar_tail=0.5 | quadratic costs under risk aversion",
        "examples/four-plants/risk-averse.study | --format sof | risk aversion (CVaR)",
        "tests/highs/studies/seasons | --format mps --stage 0 | must be from 1 to 12",
        "tests/highs/studies/seasons | --format mps --stage 13 | must be from 1 to 12",
        "tests/highs/studies/seasons | --format sof --stage 1 | is for --format mps",
        "tests/highs/studies/seasons | --format lp | must be mps or sof"
      })
  void aRefusalSaysWhyAndKeepsTheOldFile(String study, String flags, String words)
      throws IOException {
    Path file = Files.writeString(dir.resolve("old"), "old");
    assertEquals(2, export(study, file, flags), err.toString());
    assertTrue(err.toString().contains(words), err.toString());
    assertFalse(err.toString().contains("\tat "), err.toString());
    assertEquals("old", Files.readString(file));
  }

  @Test
  void neitherAFolderNorTheStudyIsWrittenOver() throws IOException {
    assertEquals(2, export("tests/highs/studies/seasons", dir, "--format mps"));
    assertTrue(err.toString().contains("cannot be written"), err.toString());
    Files.copy(ROOT.resolve("examples/furnas.system"), dir.resolve("furnas.system"));
    Path study = Files.copy(ROOT.resolve("examples/furnas.study"), dir.resolve("furnas.study"));
    assertEquals(2, export(study.toString(), study, "--format sof"));
    assertEquals(-1, Files.mismatch(study, ROOT.resolve("examples/furnas.study")));
  }

  @Test
  void oneStageSaysWhatItLeavesOut() throws IOException {
    Path file = dir.resolve("stage.mps");
    assertEquals(
        0, export("examples/furnas-head.study", file, "--format mps --stage 2"), err.toString());
    for (String words :
        List.of("Stage 2 alone", "initial state", "no future cost", "made linear")) {
      assertTrue(out.toString().contains(words), out.toString());
      assertTrue(
          Files.readAllLines(file).stream()
              .anyMatch(line -> line.startsWith("*") && line.contains(words)),
          words);
    }
  }

  @Test
  void namesAreReadableAndDistinctWhateverUsersWrote() throws IOException {
    Path file = dir.resolve("tree.mps");
    assertEquals(
        0, export("tests/highs/studies/regimes", file, "--format mps --json"), err.toString());
    List<String> lines = Files.readAllLines(file);
    List<String> rows = lines.subList(lines.indexOf("ROWS") + 2, lines.indexOf("COLUMNS"));
    assertTrue(
        rows.containsAll(List.of(" E water[Tres_Marias]@t2n5", " E water[Tres_Marias]~2@t2n5")));
    assertTrue(rows.stream().allMatch(row -> row.matches(" [EL] \\p{Graph}+")));
    JsonObject result = JsonParser.parseString(out.toString()).getAsJsonObject();
    assertEquals(result.get("rows").getAsInt(), Set.copyOf(rows).size());
  }

  @Test
  void aMarkovChainHasANodeForEachStageAndRegime() throws IOException {
    Path file = dir.resolve("graph.sof.json");
    assertEquals(
        0,
        export("tests/highs/studies/regimes", file, "--format sof --set stages=50"),
        err.toString());
    JsonObject graph = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    assertEquals(100, graph.getAsJsonObject("nodes").size());
    assertEquals(50, graph.getAsJsonObject("subproblems").size());
  }
}
