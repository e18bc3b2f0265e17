package org.forebay.reports.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.forebay.cli.Application;
import org.forebay.cli.Cli;
import org.forebay.engine.runs.RunFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartCommandTest {
  @TempDir static Path folder;
  private static RunFolder run;

  @BeforeAll
  static void solve() throws IOException {
    run = Valley.run(folder, "run", 50);
  }

  /** Standard output if it succeeds, and else standard error. */
  private static String chart(int exit, Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] line =
        Stream.concat(Stream.of("chart", run.path()), Stream.of(words))
            .map(Object::toString)
            .toArray(String[]::new);
    assertEquals(
        exit,
        new Cli(Application.commands())
            .execute(line, new PrintWriter(out, true), new PrintWriter(err, true)),
        err.toString());
    return (exit == 0 ? out : err).toString();
  }

  private static JsonObject json(Object... words) {
    return JsonParser.parseString(
            chart(0, Stream.concat(Stream.of(words), Stream.of("--json")).toArray()))
        .getAsJsonObject();
  }

  @Test
  void eachKindOfFileIsWellFormedAndKeepsNamesAsText() throws Exception {
    Path svg = folder.resolve("a.svg");
    Path pdf = folder.resolve("a.pdf");
    Path png = folder.resolve("a.PNG");
    Path csv = folder.resolve("a.csv");
    chart(
        0,
        "-q",
        "thermal_generation",
        "--each",
        "element",
        "-o",
        svg,
        "-o",
        pdf,
        "-o",
        png,
        "-o",
        csv);
    assertTrue(
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(svg.toFile())
            .getDocumentElement()
            .getTextContent()
            .contains(Valley.AWKWARD));
    ByteBuffer picture = ByteBuffer.wrap(Files.readAllBytes(png));
    assertEquals(List.of(3200, 1800), List.of(picture.getInt(16), picture.getInt(20)));
    assertEquals(1 + Valley.STAGES, Files.readAllLines(csv).size());
    assertTrue(Files.readString(csv).startsWith("Month,Gas 1 (MW),Gas 2 (MW),"));

    String text = Files.readString(pdf, StandardCharsets.US_ASCII);
    List<Integer> places = found("(\\d{10}) 00000 n", text);
    assertEquals(7, places.size());
    for (int k = 0; k < places.size(); k++) {
      assertTrue(text.startsWith((k + 1) + " 0 obj", places.get(k)));
    }
    assertTrue(text.startsWith("xref", found("startxref\n(\\d+)", text).getFirst()));
    assertTrue(
        text.startsWith(
            "\nendstream",
            text.indexOf("stream\n") + 7 + found("/Length (\\d+)", text).getFirst()));
  }

  private static List<Integer> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map((MatchResult one) -> Integer.valueOf(one.group(1)))
        .toList();
  }

  @Test
  void theHistoryIsSimulatedOnceAndASavedViewGivesTheSameAnswer() {
    Path view = folder.resolve("dry.view");
    JsonObject first =
        json(
            "-q",
            "inflow_energy",
            "--year",
            "driest",
            "--as",
            "scenarios",
            "--by",
            "year",
            "--save-view",
            view);
    assertEquals("[\"Year\",\"1952 (driest) (MW)\"]", first.get("columns").toString());
    assertEquals(
        "[[\"2030 (part)\",80],[\"2031 (part)\",80]]",
        first.get("rows").toString().replace(".0", ""));
    assertEquals(first, json("--view", view));
    assertEquals(1, run.laterSimulations().size());
    assertTrue(chart(0, "--view", view, "--year", "1951").contains("125"));
  }

  @Test
  void aViewOfTheFirstFormatOpens() throws IOException {
    Path view =
        Files.writeString(
            folder.resolve("first.view"),
            """
            {"format": 1, "quantity": "demand", "group": "area", "name": "South", "by": "year", "block": "peak",
             "shape": "table", "energy": true, "simulation": "", "scenarios": []}
            """);
    assertEquals(
        208 * 0.25 * 1.416,
        json("--view", view).getAsJsonArray("rows").get(1).getAsJsonArray().get(1).getAsDouble(),
        1e-9);
  }

  @Test
  void mistakesAreNamedAndNothingIsWritten() throws IOException {
    Path out = folder.resolve("none.svg");
    assertTrue(chart(2, "-q", "storge", "-o", out).contains("It has: stored_energy_percent, "));
    assertTrue(
        chart(2, "-q", "storage", "--area", "West", "-o", out)
            .contains("no area West. It has: North, South"));
    assertTrue(
        chart(2, "-q", "storage", "--block", "peak", "-o", out)
            .contains("one value for the whole stage"));
    assertTrue(chart(2, "-q", "storage", "--energy", "-o", out).contains("not in MW"));
    assertTrue(chart(2, "--area", "North", "--total").contains("only one of"));
    assertTrue(
        chart(2, "-o", out, "-o", folder.resolve("a.gif")).contains(".svg, .pdf, .png or .csv"));
    Path view = folder.resolve("bad.view");
    String[] textsAndFaults = {
      "{\"format\": 2, \"quantity\": \"cost\"}", "newer Forebay",
      "{\"format\": 1, \"quantity\": \"cost\", \"by\": \"week\"}", "stage, block, year",
      "{\"format\": 1, \"quantity\": \"cost\", \"shap\": \"fan\"}", "no such key",
      "{\"format\": 1}", "quantity",
      "{\"format\": 1, \"quan", "damaged"
    };
    for (int k = 0; k < textsAndFaults.length; k += 2) {
      String said = chart(2, "--view", Files.writeString(view, textsAndFaults[k]), "-o", out);
      assertTrue(said.contains("bad.view") && said.contains(textsAndFaults[k + 1]), said);
    }
    assertFalse(Files.exists(out));
  }

  @Test
  void damagedScenariosAreNotCharted() throws IOException {
    Path archive = run.simulation().path().resolve("scenarios.zip");
    byte[] whole = Files.readAllBytes(archive);
    byte[] damaged = whole.clone();
    damaged[200] ^= 1;
    try {
      Files.write(archive, damaged);
      assertTrue(chart(2, "-q", "stored_energy").contains("scenarios.zip: is damaged"));
    } finally {
      Files.write(archive, whole);
    }
  }
}
