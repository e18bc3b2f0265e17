package org.forebay.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.forebay.files.BadInputException;
import org.forebay.model.Frozen;
import org.forebay.model.Studies;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "river.system",
        "known.study",
        "outcomes.study",
        "log-normal.study",
        "markov.study",
        "par.study",
        "../format-2/wide.study"
      })
  void frozenFilesOpenAndSaveUnchanged(String name) throws IOException {
    Path file = Frozen.FOLDER.resolve(name).normalize();
    byte[] saved = ModelFiles.toBytes(ModelFiles.load(file), file);
    assertEquals(Files.readString(file), new String(saved, StandardCharsets.UTF_8));
  }

  @Test
  void renamingAPlantChangesOneLineAndNoStudy() throws IOException {
    Path file = Frozen.edited(dir, "known", "name=\"Upper\"", "name=\"Upper\"");
    List<String> before = Files.readAllLines(dir.resolve("river.system"));
    PowerSystem system = ModelFiles.loadSystem(dir.resolve("river.system"));
    system.getHydroPlants().getFirst().setName("Higher");
    ModelFiles.save(system, dir.resolve("river.system"));
    List<String> after = Files.readAllLines(dir.resolve("river.system"));
    assertEquals(1, after.stream().filter(line -> !before.contains(line)).count());
    assertEquals("Higher", ModelFiles.loadStudy(file).getPlants().getFirst().getPlant().getName());
  }

  @Test
  void aCopyInAnotherFolderStillFindsItsSystemAndItsRun() throws IOException {
    Path home = Files.createDirectory(dir.resolve("São Paulo #1 100%"));
    Study study = ModelFiles.loadStudy(Frozen.edited(home, "known", "River", "River"));
    ModelFiles.save(study, dir.resolve("b/copy.study"));
    Study copy = ModelFiles.loadStudy(dir.resolve("b/copy.study"));
    assertEquals(home.resolve("river.system"), ModelFiles.file(copy.getSystem()));
    assertEquals("../São Paulo #1 100%/runs/first", copy.getTerminalRun().getPath());
    assertEquals("runs/first", study.getTerminalRun().getPath());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Tietê & Grande", "a'b\"c", "<b>=1+1", "a#b?c", "50%20", "a:b;c", "水 [1]"})
  void aSystemIsFoundWhateverItsFileAndFolderAreCalled(String name) {
    Study study = Studies.selfContained(Frozen.study("known"));
    PowerSystem system = study.getOwnSystem();
    study.setOwnSystem(null);
    study.setSharedSystem(system);
    ModelFiles.save(system, dir.resolve(name).resolve(name + ".system"));
    for (Path file : List.of(dir.resolve("a.study"), dir.resolve(name).resolve("b.study"))) {
      ModelFiles.save(study, file);
      assertEquals(List.of(), Validation.validate(ModelFiles.loadStudy(file)));
    }
  }

  @Test
  void aReferenceToADeletedPlantIsSavedAndReported() {
    Study study = Studies.selfContained(Frozen.study("known"));
    study.getSystem().getHydroPlants().removeLast();
    ModelFiles.save(study, dir.resolve("a.study"));
    Finding first = Validation.validate(ModelFiles.loadStudy(dir.resolve("a.study"))).getFirst();
    assertEquals("\"hydro-month\" is not in the system", first.cause());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          formatVersion="1"  | formatVersion="3" new="x" | river.system: was written by a newer Forebay
          formatVersion="1"  | ''                   | has no formatVersion
          maxStorage="500"   | maxStorage="5,5"     | line 9: maxStorage is "5,5", but must be a number
          maxStorage="500"   | maxStorag="500"      | line 9: unknown field "maxStorag"
          kind="energy"      | kind="lake"          | must be one of [reservoir, energy, gwh]
          start="2024-01"    | start="May"          | known.study: line 2: start is "May"
          "50 60 70"         | "50 NaN 70"          | must be a list of numbers
          </areas>           | <<<<<<< ours         | river.system: line 5: is damaged
          costs:LinearCost   | costs:CubicCost      | unknown type "CubicCost"
          area="#area-north" | area="#hydro-lower"  | line 9: area cannot refer to Hydro plant
          area="#area-north" | area="#//@areas.7"   | must end in # and an id
          river.system#/     | gone.system#/        | gone.system was not found
          river.system#/     | known.study#/        | holds no system
          '<plants:Power'    | '<!DOCTYPE a [<!ENTITY e SYSTEM "known.study">]><plants:Power' | line 2: a DOCTYPE
          """)
  void aBrokenFileNamesThePlaceAndTheCause(String old, String replacement, String expected)
      throws IOException {
    Path file = Frozen.edited(dir, "known", old, replacement);
    String message =
        assertThrows(BadInputException.class, () -> ModelFiles.load(file)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void randomDamageGivesAMessageOrFindingsButNeverACrash() throws IOException {
    var random = new Random(3);
    int noticed = 0;
    for (String name : List.of("known", "outcomes", "log-normal", "markov", "par")) {
      byte[] whole = ModelFiles.toBytes(Studies.selfContained(Frozen.study(name)), dir);
      String text = new String(whole, StandardCharsets.UTF_8);
      var values = Pattern.compile("\"[^\"]*\"").matcher(text).results().toList();
      List<String> junk =
          List.of("", "-1", "0", "NaN", "1e308", "- -", "#", "#/", "x:y#z", "99999");
      for (int i = 0; i < 100; i++) {
        var value = values.get(random.nextInt(values.size()));
        String damaged =
            text.substring(0, value.start() + 1)
                + junk.get(random.nextInt(junk.size()))
                + text.substring(value.end() - 1);
        Path file = Files.writeString(dir.resolve("a.study"), damaged);
        try {
          Validation.requireValid(ModelFiles.loadStudy(file));
        } catch (BadInputException e) {
          assertEquals(file.toString(), e.file(), e.getMessage());
          noticed++;
        }
      }
    }
    assertTrue(noticed > 250, "noticed " + noticed);
  }

  @Test
  void anOlderFilePassesThroughEachLaterMigration() throws IOException {
    byte[] old = Files.readAllBytes(Frozen.FOLDER.resolve("river.system"));
    var resource = new ModelResource(ModelFiles.uri(dir.resolve("a.system")));
    ModelReader.read(
        resource, old, new Format(List.of(step("River", "Two"), step("Two", "Three"))));
    assertEquals("Three", ((PowerSystem) resource.getContents().getFirst()).getName());
  }

  private static UnaryOperator<byte[]> step(String from, String to) {
    return bytes ->
        new String(bytes, StandardCharsets.UTF_8)
            .replace(from, to)
            .getBytes(StandardCharsets.UTF_8);
  }
}
