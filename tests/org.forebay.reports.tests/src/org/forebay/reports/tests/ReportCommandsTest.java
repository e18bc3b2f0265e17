package org.forebay.reports.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.forebay.charts.runs.ChartKind;
import org.forebay.cli.Application;
import org.forebay.cli.Cli;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.StudyInput;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ReportCommandsTest {
  private static final String AWKWARD = "<b>=1+1\"&{}";

  @TempDir Path folder;

  private record Outcome(int exit, String out, String err) {}

  private static Outcome forebay(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        new Cli(Application.commands())
            .execute(
                Stream.of(words).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out, true),
                new PrintWriter(err, true));
    return new Outcome(exit, out.toString(), err.toString());
  }

  /** Pages are also well-formed XML, so a strict parser finds any text that became markup. */
  private static Element parse(Path page) throws Exception {
    String text = Files.readString(page);
    assertFalse(
        Pattern.compile("<script|<link|<img|url\\(|@import|https?:|href=\"[^#]|NaN|Infinity")
            .matcher(text)
            .find());
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(page.toFile())
        .getDocumentElement();
  }

  private static List<String> texts(Element page, String tag) {
    NodeList nodes = page.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(k -> nodes.item(k).getTextContent())
        .toList();
  }

  @Test
  void aReportStandsAloneAndKeepsNamesAsText() throws Exception {
    Study study = ModelFiles.loadStudy(Examples.FOLDER.resolve("dissertation/furnas-tree-4.study"));
    study.setName(AWKWARD);
    study.getPlants().getFirst().getPlant().setName(AWKWARD);
    study.getSystem().getAreas().getFirst().setName(AWKWARD);
    Path run =
        Examples.run(StudyInput.of(study), "sddp", Map.of("gap", "1e-9"), folder.resolve("run"))
            .folder()
            .path();

    Outcome outcome = forebay("report", run, "--full", "--json");

    assertEquals(0, outcome.exit(), outcome.err());
    Element page =
        parse(
            Path.of(
                JsonParser.parseString(outcome.out())
                    .getAsJsonObject()
                    .get("report")
                    .getAsString()));
    assertEquals(List.of(), texts(page, "b"));
    assertEquals(List.of(AWKWARD), texts(page, "h1"));
    assertTrue(texts(page, "td").contains(AWKWARD));
    assertTrue(texts(page, "dd").contains("17,823,243 $"), "the whole tree's optimum");
    assertEquals(ChartKind.values().length, texts(page, "figure").size());

    assertEquals(0, forebay("report", run).exit());
    Element brief = parse(run.resolve("report.html"));
    assertEquals(List.of(), texts(brief, "b"));
    assertEquals(List.of("Status", "Cost", "Violated limits"), texts(brief, "h2").subList(0, 3));
    assertTrue(texts(brief, "figure").size() < texts(page, "figure").size());
  }

  @Test
  void severalRunsAreReportedAsAComparison() throws Exception {
    StudyInput input = Examples.load("dissertation/furnas-tree-2");
    Examples.run(input, "sdp", Map.of("states", "101"), folder.resolve("a"));
    Examples.run(input, "sddp", Map.of(), folder.resolve("b"));

    assertEquals(
        0,
        forebay(
                "report",
                folder.resolve("a"),
                folder.resolve("b"),
                "--out",
                folder.resolve("both.html"))
            .exit());

    Element page = parse(folder.resolve("both.html"));
    assertEquals(
        List.of("Policies", "Future cost", "Distance of sddp from sdp"), texts(page, "h2"));
    assertTrue(texts(page, "li").contains("sddp: Cuts"));
  }

  @Test
  void nothingOfTheUsersIsOverwritten() throws IOException {
    Path run =
        Examples.run(
                Examples.load("dissertation/caconde-linear"),
                "ddp",
                Map.of(),
                folder.resolve("run"))
            .folder()
            .path();
    Path notes = Files.writeString(folder.resolve("notes.csv"), "mine");
    for (Outcome refused :
        List.of(
            forebay("report", run, "--out", notes),
            forebay("reproduce", "--out", folder),
            forebay("report", folder))) {
      assertEquals(2, refused.exit());
      assertTrue(refused.err().contains(folder.toString()), refused.err());
    }
    assertEquals("mine", Files.readString(notes));
  }

  @Test
  void chapterSevenIsReproduced() throws Exception {
    Path out = folder.resolve("chapter");
    Outcome outcome = forebay("reproduce", "--out", out, "--json", "--threads", 1);

    assertEquals(0, outcome.exit(), outcome.err());
    List<String> numbers =
        texts(parse(out.resolve("report.html")), "figcaption").stream()
            .filter(text -> text.startsWith("Figure"))
            .map(text -> text.split(" ")[1])
            .toList();
    assertEquals(
        IntStream.rangeClosed(1, 23).mapToObj(number -> "7." + number + ".").toList(), numbers);
    JsonObject result = JsonParser.parseString(outcome.out()).getAsJsonObject();
    List<String> disputed =
        result.getAsJsonArray("findings").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(finding -> !finding.get("agrees").getAsBoolean())
            .map(finding -> finding.get("statement").getAsString())
            .toList();
    assertEquals(
        List.of(
            "The miss in May grows with the horizon",
            "The miss is due to decision-hazard against hazard-decision"),
        disputed);
    double[] wholeTreeOptima = {
      429.9, 888.6, 209.6, 3426.4, 30802.33499, 133025.0091, 7322.026666, 1956702.826
    };
    for (int k = 0; k < wholeTreeOptima.length; k++) {
      assertEquals(
          wholeTreeOptima[k],
          result.getAsJsonArray("efforts").get(k).getAsJsonObject().get("objective").getAsDouble(),
          1e-6 * wholeTreeOptima[k]);
    }
    Path study = out.resolve("furnas-tree-6.study");
    assertEquals(
        StudyInput.load(study).hash(),
        RunFolder.open(RunFolder.runsOf(study).getFirst()).record().inputHash());
  }
}
