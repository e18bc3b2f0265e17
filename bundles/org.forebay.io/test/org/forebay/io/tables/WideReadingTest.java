package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.MarkovState;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideReadingTest {
  @TempDir Path dir;

  @Test
  void theFrozenTablesAreTheFrozenStudy() {
    Study study = StudyFiles.load(WideTables.FOLDER);
    assertEquals(RoundTrip.text(ConversionTest.frozen("wide")), RoundTrip.text(study));
    PowerSystem system = study.getSystem();
    assertEquals(
        List.of(
            system.getLinks().getFirst(),
            system.getThermalPlants().getLast(),
            system.getStocks().getFirst()),
        system.getTerms().stream().map(ConstraintTerm::getElement).toList());
    assertEquals("- - 3 31", study.getCalendarDays().toString());
    assertEquals(2, study.getChance().getInitialState());
    assertEquals(
        Numbers.of(0.8, 0.2), study.getChance().getTransitions().getFirst().getProbabilities());
    assertEquals(
        "300 -",
        study.getChance().getSets().getFirst().getDrawn().getLast().getValues().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "15/12/2027",
        "12/15/27",
        "15.12.2027",
        "20271215",
        "46736",
        "15-Dec-27",
        "December 15th 2027",
        "15 de dezembro de 2027",
        "2027-12-15 00:00:00"
      })
  void theStartIsADayInAnySpelling(String text) {
    assertEquals(
        LocalDate.of(2027, 12, 15),
        StudyFiles.load(WideTables.FOLDER, Map.of("start", text)).getStart());
  }

  @Test
  void aDrawnColumnMayBeInAnyLetterCase() throws IOException {
    Study study =
        StudyFiles.load(
            WideTables.edited(
                dir, "outcomes: Gas.cost,thermal-gas.max => GAS.Cost,THERMAL-GAS.MAX"));
    assertEquals(RoundTrip.text(ConversionTest.frozen("wide")), RoundTrip.text(study));
  }

  // The stages start on 15, 22 and 29 December and on 1 January.
  @ParameterizedTest
  @CsvSource({"2027-12, 9 9 9", "Jan 2028, - - - 9", "2027-12-28, - 9", "29/12/2027, - - 9"})
  void aDateIsTheStagesThatFallOnIt(String date, String expected) throws IOException {
    Study study =
        StudyFiles.load(
            WideTables.edited(
                dir, "schedule: * => stage,name,field,value¶" + date + ",Coal,cost,9"));
    assertEquals(
        expected,
        study
            .getSystem()
            .getThermalPlants()
            .getFirst()
            .getSchedules()
            .getFirst()
            .getByStage()
            .toString());
  }

  @Test
  void statesByMonthJoinTransitionsByWeekAndCarryTheOutcomes() throws IOException {
    Study study =
        StudyFiles.load(
            WideTables.edited(
                dir,
                "inflows: * => month,state,Upper,Middle,Lower,St. Anne,Fjord¶12,1,1,0,0,0,0¶12,2,2,0,0,0,0¶1,1,3,0,0,0,0¶1,2,4,0,0,0,0"
                    + " + transitions: * => week,from,to,probability¶all,1,1,1¶all,2,2,1¶3,1,2,1¶3,2,1,1"));
    Validation.requireValid(study);
    var chain = (MarkovInflows) study.getInflows();
    List<MarkovState> first =
        Horizon.of(study).stages().stream()
            .map(when -> Periods.at(chain.getPeriods(), when).getStates().getFirst())
            .toList();
    assertEquals(
        List.of("1: 1 0", "1: 1 0", "1: 1 0", "3: 0 1"),
        first.stream()
            .map(s -> s.getPlants().getFirst().getValues() + ": " + s.getTransitions())
            .toList());
    assertEquals(2, chain.getInitialState());
    assertEquals(List.of(), study.getChance().getTransitions());
    RoundTrip.assertLossless(study, dir.resolve("copies"));
  }

  @Test
  void aPlainStudyIsWrittenAsFormatOneWas() throws IOException {
    Study study = ConversionTest.frozen("known");
    StudyFiles.write(study, dir.resolve("source"), dir.resolve("known"));
    for (Path frozen : Book.tableFiles(WideTables.FOLDER.resolve("../../format-1/known"))) {
      assertEquals(
          Files.readString(frozen),
          Files.readString(dir.resolve("known").resolve(frozen.getFileName())));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "start, 2024-01-02, 2",
    "start, 2024-02-01, 1",
    "stage_length, week, 2",
    "stage_length, month, 1",
    "discount_rate, 5%, 2"
  })
  void theFormatIsTheOldestThatWillDo(String key, String value, int version) {
    Study study = ConversionTest.frozen("known");
    Overrides.apply(study, Map.of(key, value));
    assertTrue(RoundTrip.text(study).contains("formatVersion=\"" + version + "\""));
    assertEquals(
        List.of("format_version", version), StudyFiles.tables(study).get("study").getLast());
  }
}
