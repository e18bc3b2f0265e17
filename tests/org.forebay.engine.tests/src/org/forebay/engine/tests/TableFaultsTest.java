package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.assertRefused;
import static org.forebay.engine.tests.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.engine.runs.StudyInput;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables give the problem that their rows spell out, however they say when a row applies. */
class TableFaultsTest {
  private static final Path FAULTS = Fixtures.ROOT.resolve("tests/faults");
  private static final String STATES = "1,10|2,50";
  private static final String WET = "1,30|2,90";
  private static final String MOVES = "1,1,0.7|1,2,0.3|2,1,0.4|2,2,0.6";
  private static final String STAYS = "1,1,1|2,2,1";

  @TempDir Path folder;
  private int studies;

  @Test
  void transitionsForAllGiveTheWholeTreeOptimum() {
    Problem problem = StudyInput.load(FAULTS.resolve("transitions-for-all")).problem();
    double objective =
        summary(Fixtures.run(problem, "sddp", "gap=1e-7", folder.resolve("run"))).objective();
    assertEquals(90_030_912.97, objective, 90);
  }

  @Test
  void aRowCutShortIsNamedAmongTheNotesOfARun() {
    Path study = FAULTS.resolve("truncated-row");
    String warning = "Warning: " + study.resolve("thermal.csv") + ": row 3: has only";
    List<String> notes = StudyInput.load(study).notes();
    assertEquals(1, notes.stream().filter(note -> note.startsWith(warning)).count(), "" + notes);
  }

  @Test
  void aHugeNumberIsRefusedWithItsTableOrSetting() {
    assertTooLarge("hydro.csv: row 2", "hydro", "name,max_storage,initial_storage|H,1e308,50");
    assertTooLarge("thermal.csv: row 2", "thermal", "name,cost|T,1e308");
    assertTooLarge("deficit.csv: row 2", "deficit", "area,depth,cost|A,1,1e308");
    assertTooLarge("demand.csv", "demand", "stage,A|all,100|2,1e308");
    assertTooLarge("inflows.csv", "inflows", "stage,H|all,10|2,1e308");
    assertTooLarge("schedule.csv", "schedule", "stage,name,field,value|2,T,cost,1e308");
    assertTooLarge("terminal_cuts.csv", "terminal_cuts", "intercept,H|0,-1e308");
    for (String key : List.of("stage_hours", "violation_factor")) {
      assertRefused(
          "--set " + key + "=1e308: ",
          () -> StudyInput.load(FAULTS.resolve("transitions-for-all"), Map.of(key, "1e308")));
    }
  }

  private void assertTooLarge(String place, String... tables) {
    String message = assertThrows(BadInputException.class, () -> problem(tables)).getMessage();
    assertTrue(message.contains(place) && message.contains("1.0E308 is too large"), message);
  }

  /** The rows, each after a stage and a month. */
  private static String at(String when, String rows) {
    return Stream.of(rows.split("\\|"))
        .map(row -> "|" + when + "," + row)
        .collect(Collectors.joining());
  }

  private static String byStage(String... rows) {
    return IntStream.range(0, rows.length)
        .mapToObj(t -> at(t + 1 + ",", rows[t]))
        .collect(Collectors.joining());
  }

  /** Three stages from December, with these tables in place of the plain ones. */
  private Problem problem(String... tables) throws IOException {
    Path study =
        Fixtures.tables(
            folder.resolve("study " + ++studies),
            "study",
            "key,value|name,Test|start,2024-12|stages,3",
            "hydro",
            "name,max_storage,initial_storage|H,100,50",
            "thermal",
            "name,cost|T,50",
            "demand",
            "stage,A|all,100",
            "inflows",
            "stage,H|all,10");
    return StudyInput.load(Fixtures.tables(study, tables)).problem();
  }

  private Problem chain(String states, String transitions) throws IOException {
    return problem(
        "inflows", "stage,month,state,H" + states,
        "transitions", "stage,month,from,to,probability" + transitions);
  }

  @Test
  void statesAndTransitionsEachTakeTheStageThenTheMonthThenAll() throws IOException {
    Problem expected = chain(byStage(STATES, WET, STATES), byStage(MOVES, MOVES, STAYS));
    for (String states :
        List.of(
            byStage(STATES, WET, STATES),
            at("all,", STATES) + at("2,", WET),
            at(",Jan", WET) + at(",all", STATES),
            at(",12", STATES) + at(",1", WET) + at(",2", STATES))) {
      for (String transitions :
          List.of(
              byStage(MOVES, MOVES, STAYS),
              at("all,", MOVES) + at("3,", STAYS),
              at(",Feb", STAYS) + at(",All", MOVES),
              at("all,", STAYS) + at(",2", MOVES) + byStage(MOVES, MOVES, STAYS))) {
        assertEquals(expected, chain(states, transitions), states + " with " + transitions);
      }
    }
  }

  @Test
  void statesWithoutTransitionsAndTheReverseAreStillRefused() {
    String states = byStage(STATES, STATES, STATES);
    assertThrowsWith("transitions.csv: has no rows for stage 3", states, byStage(MOVES, MOVES));
    assertThrowsWith(
        "row 14: inflows has no states for stage 4", states, byStage(MOVES, MOVES, MOVES, MOVES));
    assertThrowsWith("stage 3", at("all,", STATES), byStage(MOVES, MOVES));
  }

  private void assertThrowsWith(String words, String states, String transitions) {
    assertRefused(
        words,
        () -> {
          try {
            chain(states, transitions);
          } catch (IOException e) {
            throw new AssertionError(e);
          }
        });
  }

  @Test
  void allFillsWhatNoMonthOrStageGivesInEveryTableThatSaysWhen() throws IOException {
    String fits =
        "name,month,mean,deviation"
            + IntStream.rangeClosed(1, 12)
                .mapToObj(m -> "|H," + m + ",30,5")
                .collect(Collectors.joining());
    assertAllWorks("demand", "A", "100", "120");
    assertAllWorks("inflows", "H", "10", "20");
    assertAllWorks("inflows", "probability,H", "0.5,10|0.5,30", "1,20");
    assertAllWorks("schedule", "name,field,value", "T,cost,60", "T,cost,70");
    assertAllWorks("blocks", "name,share", "day,0.4|night,0.6", "day,0.5|night,0.5");
    assertAllWorks(
        "block_factors",
        "block,area,factor",
        "day,A,1.1",
        "day,A,1.2",
        "blocks",
        "stage,name,share|all,day,0.5|all,night,0.5");
    assertAllWorks("residuals", "H", "-1|1", "-2|2", "par", fits, "inflows", "stage,H");
  }

  private void assertAllWorks(
      String table, String columns, String usual, String january, String... others)
      throws IOException {
    Problem expected = null;
    for (String rows :
        List.of(
            byStage(usual, january, usual),
            at("all,", usual) + at("2,", january),
            at(",all", usual) + at(",1", january),
            at(",1", january) + at("ALL,", usual))) {
      Problem read =
          problem(
              Stream.concat(Stream.of(others), Stream.of(table, "stage,month," + columns + rows))
                  .toArray(String[]::new));
      expected = expected == null ? read : expected;
      assertEquals(expected, read, table + rows);
    }
  }
}
