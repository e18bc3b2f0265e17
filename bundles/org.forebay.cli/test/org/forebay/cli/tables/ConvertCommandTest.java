package org.forebay.cli.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.cli.Cli;
import org.forebay.cli.CommandEntry;
import org.forebay.io.tables.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final String FURNAS =
      Path.of(System.getProperty("forebay.root"), "examples/furnas.study").toString();

  @TempDir Path dir;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int convert(String... args) {
    String[] line = Stream.concat(Stream.of("convert"), Stream.of(args)).toArray(String[]::new);
    return new Cli(List.of(new CommandEntry("convert", "", ConvertCommand::new)))
        .execute(line, new PrintWriter(out, true), new PrintWriter(err, true));
  }

  @Test
  void theTargetsNameChoosesTheForm() throws IOException {
    assertEquals(0, convert(FURNAS, dir + "/a.xlsx", "--json"));
    assertTrue(out.toString().contains("\"form\": \"workbook\""), out.toString());
    assertEquals(0, convert(dir + "/a.xlsx", dir + "/tables"));
    assertEquals(
        "name,area,cost,quadratic_cost\nComplement,System,0,0.5\n",
        Files.readString(dir.resolve("tables/thermal.csv")));
    assertEquals(2, convert(FURNAS, dir + "/a.csv"));
  }

  @Test
  void aRowCutShortIsAWarning() {
    Path tables = Path.of(System.getProperty("forebay.root"), "tests/faults/truncated-row");
    assertEquals(0, convert(tables.toString(), dir + "/a.study"));
    assertTrue(
        out.toString().contains("Warning: " + tables.resolve("thermal.csv") + ": row 3"),
        out.toString());
  }

  @Test
  void nothingIsReplacedUnlessForced() throws IOException {
    Path target = Files.writeString(dir.resolve("a.study"), "mine");
    assertEquals(2, convert(FURNAS, target.toString()));
    assertTrue(err.toString().contains("add --force"), err.toString());
    assertEquals("mine", Files.readString(target));
    assertEquals(0, convert(FURNAS, target.toString(), "--force"));
    assertEquals(120, StudyFiles.load(target).getStages());
  }
}
