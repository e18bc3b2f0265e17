package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.forebay.files.BadInputException;
import org.forebay.model.Numbers;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.OutcomeSet;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TolerantReadingTest {
  private static final Map<String, String> CLEAN =
      Map.of(
          "study", "key,value\nname,Test\nstart,2003-05\nstages,2\ndiscount_factor,0.99\n",
          "hydro",
              "name,area,min_storage,max_storage,initial_storage,productivity\n"
                  + "Promissão,SE,5280,7408.5,7000,0.2\n",
          "thermal", "name,area,max,cost\nGas,SE,100,1250\n",
          "demand", "month,SE\n5,1312\n6,1400\n",
          "inflows", "month,probability,Promissão\n5,1,488\n6,0.25,400\n6,0.75,1500\n");

  @TempDir Path dir;

  private Study load(String table, byte[] content) throws IOException {
    for (Map.Entry<String, String> clean : CLEAN.entrySet()) {
      Files.writeString(dir.resolve(clean.getKey() + ".csv"), clean.getValue());
    }
    Files.write(dir.resolve(table + ".csv"), content);
    Study study = StudyFiles.load(dir);
    Validation.requireValid(study);
    return study;
  }

  private Study load(String table, String content) throws IOException {
    return load(table, content.replace("¶", "\r\n").getBytes(StandardCharsets.UTF_8));
  }

  private void assertSameAsClean(Study study) throws IOException {
    assertEquals(RoundTrip.text(load("study", CLEAN.get("study"))), RoundTrip.text(study));
  }

  @Test
  void theCleanTablesGiveTheirValuesAndTheDefaults() throws IOException {
    Study study = load("study", CLEAN.get("study"));
    HydroPlant plant = study.getSystem().getHydroPlants().getFirst();
    assertEquals(7408.5, plant.getMaxStorage());
    assertEquals(Double.POSITIVE_INFINITY, plant.getMaxTurbined());
    assertEquals(7000, study.getPlants().getFirst().getInitialStorage());
    OutcomeSet june = ((OutcomeInflows) study.getInflows()).getPeriods().getLast();
    assertEquals(Numbers.of(0.25, 0.75), june.getProbabilities());
    assertEquals(Numbers.of(400, 1500), june.getPlants().getFirst().getValues());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void anyEncodingReadsTheSame(String charset, boolean mark) throws IOException {
    assertSameAsClean(
        load("hydro", ((mark ? "\ufeff" : "") + CLEAN.get("hydro")).getBytes(charset)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hydro   | Usinas, 2003¶¶ NAME ;Area;Min Storage;MAX_STORAGE;initial_storage;productivity;¶;;;¶PROMISSAO ;se;5.280;7.408,5;7 000;0,2;
          inflows | Month\tProbability\tpromissao¶maio\t100%\t488¶Jun.\t0,25\t400¶JUNHO\t0,75\t1.500,0
          inflows | sep=;¶month;probability;Promissão;notes¶May;1;488;known¶6;0.25;400¶6;0.75;1,500
          demand  | month,SE¶# in MW¶5,"1,312"¶6.0,"1,400"
          study   | Key;Value¶Name;Test¶Start;mai/03¶STAGES;2,0¶Discount factor;0,99
          demand  | month,SE,Remarks¶5E+00,1312,checked¶6,1400,
          thermal | cost,name,max¶1.25e3,Gas,100
          thermal | name,max,cost¶,MW,R$/MWh¶Gas,100,1250
          thermal | name,Max (MW),cost [EUR/MWh]¶Gas,100,1250
          demand  | month,SE¶-,-¶5,1312¶6,1400
          demand  | month,SE¶-,(MWmed)¶5,1312¶6,1400
          hydro   | name,min_storage,max_storage,initial_storage,productivity¶unit,hm3,Mm³,hm^3,MW/(m3/s)¶Promissão,5280,7408.5,7000,0.2
          inflows | month,probability,Promissão (m³/s)¶5,1,488¶6,0.25,400¶6,0.75,1500
          """)
  void aTableAsPeopleSaveItReadsTheSame(String table, String content) throws IOException {
    Study study = load(table, content);
    study.getSystem().getHydroPlants().getFirst().setName("Promissão");
    assertSameAsClean(study);
  }

  @Test
  void aMonthOfAYearIsTheStageThatFallsOnIt() throws IOException {
    Study study = load("demand", "month,SE¶Jun 2003,1400¶2003-05-01,1312");
    assertEquals(
        Numbers.of(1312, 1400), study.getSystem().getAreas().getFirst().getDemand().getByStage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          demand  | month;SE¶5;1.312¶6;1400     | demand.csv: row 2, column B (SE): "1.312" is ambiguous
          demand  | month,SE¶5,1312,5¶6,1400    | row 2, column C: "5" has no heading above it
          demand  | month,SE¶5,1¶¶5,2           | row 4: an earlier row already gives a value for May
          demand  | month,SE¶5,1¶Total,1        | row 3, column A (month): "Total" is not a month
          demand  | month,SE¶5,1                | demand.csv: Area SE, Demand: is not given for stage 2
          demand  | ``                          | demand.csv: is empty
          thermal | name,area,cots¶Gas,SE,5     | row 1, column C: unknown column "cots"; expected one of
          thermal | name,quadratic_cots¶Gas,5   | did you mean "quadratic_cost"?
          thermal | name,cost,Cost¶Gas,5,6      | the column cost is given twice
          thermal | name,area,cost¶Gas,NE,5     | row 2, column B (area): "NE" is not an area
          thermal | name,max¶Gas,5¶Total,5     | row 3, column A (name): this looks like a row of totals
          thermal | name,max,cost¶,MW,k$/MWh¶Gas,5,7 | row 2, column C (cost): is in "k$/MWh", but this column is read in $/MWh
          thermal | name,cost¶Gas,$900        | row 2, column B (cost): "$900" is not a number
          thermal | name,max (kW)¶Gas,5         | row 1, column B (max (kW)): is in "kW", but this column is read in MW
          demand  | stage,SE¶-,(GWh)¶all,100    | row 2, column B (SE): is in "(GWh)", but this column is read in MW
          hydro   | name,max_storage¶,GWh¶Promissão,0 | is in "GWh", but this column is read in hm³
          inflows | month,Promissão¶,cfs¶all,1  | row 2, column B (Promissão): is in "cfs", but this column is read in m³/s
          inflows | month,Promissão (MW)¶all,1  | is in "MW", but this column is read in m³/s
          inflows | month,probability,Promissão¶,%,m3/s¶all,100,1 | is in "%", but this column is read as plain numbers
          demand  | stage,SE¶all.,100           | "all." is no stage: give a number, a date or all
          thermal | name,cost¶Gas,NaN           | row 2, column B (cost): "NaN" is not a number
          thermal | name,min,max¶Gas,9,5        | row 2, column B (min): Thermal plant Gas, Minimum output: 9
          thermal | name,cost¶"Gas,5            | row 2: a quotation mark is never closed
          thermal | name,cost,curve_outputs,curve_costs¶Gas,5,0 1,0 9 | cannot be used together with
          hydro   | name,max_storage¶Promissão,9 | row 1: the column initial_storage is missing
          inflows | month,probabilty,Promissão¶5,1,1 | did you mean "probability"?
          inflows | month,Promisao¶5,1          | is not a hydro plant; did you mean "Promissão"?
          inflows | month,Promissão¶5,1¶6,2¶6,  | row 4, column B (Promissão): is empty
          inflows | month,probability,Promissão¶5,1,1¶6,0.5,1¶6,0.4,1 | row 3, column B (probability)
          study   | key,value¶start,03/04/2003¶stages,2 | row 2, column B (start): "03/04/2003" is ambiguous
          study   | key,value¶start,2003-05     | the key stages is missing
          study   | key,value¶new,1¶format_version,3 | written by a newer Forebay
          schedule | stage,name,field,value¶1,Gas,depth,1 | column C (field): Gas has no depth
          link    | from,to,capacity            | unknown table "link"; did you mean "links"?
          """)
  void aFaultNamesItsFileCellAndCause(String table, String content, String expected) {
    String message = assertThrows(BadInputException.class, () -> load(table, content)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void randomDamageToAnyTableNeverCrashes() throws IOException {
    var random = new Random(5);
    List<String> junk =
        List.of("", "-1", "0", "x", "1e308", "inf", "all", "2024-02", "99999", "1 2");
    int noticed = 0;
    for (String name : List.of("known", "log-normal", "markov", "par")) {
      Path folder = dir.resolve(name);
      StudyFiles.write(ConversionTest.frozen(name), folder, folder);
      List<Path> files = Book.tableFiles(folder);
      for (int i = 0; i < 60; i++) {
        Path file = files.get(random.nextInt(files.size()));
        String text = Files.readString(file);
        var cells = Pattern.compile("[^,\n]+").matcher(text).results().toList();
        var cell = cells.get(random.nextInt(cells.size()));
        String word = junk.get(random.nextInt(junk.size()));
        Files.writeString(
            file, text.substring(0, cell.start()) + word + text.substring(cell.end()));
        try {
          Validation.requireValid(StudyFiles.load(folder));
        } catch (BadInputException e) {
          assertTrue(e.file().startsWith(folder.toString()), e.getMessage());
          noticed++;
        }
        Files.writeString(file, text);
      }
    }
    assertTrue(noticed > 120, "noticed " + noticed);
  }
}
