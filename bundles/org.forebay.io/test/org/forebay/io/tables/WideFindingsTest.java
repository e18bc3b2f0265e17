package org.forebay.io.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.files.BadInputException;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One fault at a time in tables that have no error. */
class WideFindingsTest {
  @TempDir Path dir;

  @Test
  void theFrozenTablesOnlyRaiseTheirMeanDemand() {
    assertEquals(
        List.of(
            "Load block day, South, By month: the blocks' factors, weighted by their shares, average 1.12 in stage 1 (week 51), so the mean demand is 784 MW, not 700. Scale them to average 1"),
        Validation.validate(StudyFiles.load(WideTables.FOLDER)).stream()
            .map(Finding::message)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lines: North,Port => North,North | Line L1, To
          lines: North,Port => North,Mars | lines.csv: row 2, column C (to): "Mars" is not an area
          links: 0.15 => 0.15¶old LINE,South,North,5, | another has the same name
          waterways: Middle,Upper => Middle,Middle | must join two different plants
          waterways: Middle,Upper => Middle,Fjord | water cannot pass between
          waterways: ,1.2, => ,0.9, | makes energy from nothing: a unit of flow gives 0.05 MW more
          waterways: Middle,Upper => Lower,Upper | a unit of flow gives 0.227 MW more
          block_factors: Coal,min,2 => Pump,consumption,0.5 | in stage 1 (week 51), block day
          waterways: ,140,,,, => ,,,,-1, | must be finite: the waterway is on a loop and earns 1
          waterways: ,140,,,, => ,140,,5,-5, | 5 must exceed the 5 that the waterway earns
          batteries: 0.86 => 1.2 | must be above 0 and at most 1
          terms: Gas,generation => Wind,storage | Wind has no storage, only [generation]
          terms: generation => power | terms.csv: row 3, column C (quantity): "power" is unknown
          hydro: Lower,St. Anne, => Lower,Upper, | the spill would flow back to Middle
          hydro: Lower,St. Anne, => Lower,Fjord, | water cannot pass between
          hydro: gwh => energy | the stages cannot differ in length
          hydro: block,0, => block,9,5 | block is for a plant without storage
          hydro: 0.016 => 0.8 | 0.8 is too large for stage 4
          hydro: 0.00001, => 0.00001,gwh | an energy equivalent has no head
          planes: Upper,45 => Middle,45 | cannot be used together with planes
          block_factors: Coal,min,2 => Coal,min,20 | 400 is above the maximum output, 270, in stage 1 (week 51), block day
          block_factors: Coal,min,2 => Old line,loss,10 | gives 1.5, in stage 1 (week 51), block day
          block_factors: Coal,min => Upper,max_storage | max_storage cannot vary by load block
          thermal: South,,320 => South,280,320 | 280 is above the maximum output, 250, in stage 1 (week 51), outcome 1
          outcomes: Gas.cost => Cells.efficiency | 7 must be above 0 and at most 1
          outcomes: Gas.cost => L1.reactance | reactance cannot vary by chance
          outcomes: Gas.cost => South.demand | both with the inflows and apart from them
          outcomes: Gas.cost => Gas.cst | did you mean "cost"?
          outcomes: Gas.cost => Upper | is not a heading of the form NAME.field
          outcomes: thermal-gas.max => Gas.max | one of the ids thermal-gas, stock-gas
          outcomes: thermal-gas.max => Coal.max | its limits cannot be left to chance
          outcomes: 0.7 => 0.5 | they sum to 0.8, not 1
          transitions: 0.8 => 0.6 | they sum to 0.8, not 1
          transitions: * => stage,from,to,probability | states need transitions
          study: initial_state,2 => initial_state,3 | none are given from state 3 for stage 1
          study: name,Wide => information,decision-hazard | takes uncertain inflows only
          study: name,Wide => discount_factor,0.9 | give only one of the two
          study: discount_rate,0.1 => periodic,true | needs one below 1, or a discount rate
          study: 2027-12-15 => 01/12/2027 | Write YYYY-MM-DD
          calendar: 3,3, => 3,3.5, | calendar.csv: row 2, column B (days): "3.5" is not a whole number
          calendar: * => stage,cvar_weight¶2,1.5 | 1.5 must be from 0 to 1
          calendar: * => stage,cvar_tail¶2,0 | 0 must be above 0 and at most 1
          constraints: penalty => settled_in | must be from 1 to 12
          demand: 51, => 53, | must be from 1 to 52
          stocks: 98000,33 => inf,-1 | buying and discarding would earn without end
          stocks: 71000,30000,98000,33 => ,30000,inf,3 | so buying would earn without end
          battery: * => name + batteries: * => | did you mean "batteries"?
          """)
  void anErrorNamesItsFileAndCause(String edits, String expected) throws IOException {
    Path folder = WideTables.edited(dir, edits);
    String message =
        assertThrows(
                BadInputException.class, () -> Validation.requireValid(StudyFiles.load(folder)))
            .getMessage();
    assertTrue(message.startsWith(dir.toString()) && message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blocks: * => stage,name,share¶all,day,1 | a battery moves energy between load blocks
          stocks: ,33,9 => ,33,9¶CO2,5,,,,,, | no plant draws on this stock
          constraints: 36000 => 36000¶Spare,1,,, | the constraint has no terms
          constraints: ,520, => ,, | it has neither min nor max
          hydro: Lower,South,,,, => Lower,South,,,5, | no plant is downstream
          hydro: ,55,180 => ,,180 | has no effect without travel_hours
          hydro: 1300,650,, => 1300,650,0.9, | planes take its place
          hydro: ,350, => ,, | has no effect without max_outflow or max_spill
          block_factors: Coal,min => Upper,min_spill | keeps this over the whole stage
          block_factors: Coal,min => Lower,min_spill | multiplies a value that is 0
          thermal: 185 100 => 185 30 | 30 is outside the limits, 40 to 270, in stage 2
          calendar: 3,3, => 9,3, | values after the last stage, 4, have no effect
          study: name,Wide => periodic,true | not a whole number of years
          study: 2027-12-15 => 2027-12 + study: week => month + calendar: * => stage,days | read only at each month
          planes: Upper,0, => Upper,3, | generates without water
          markets: 130,inf => 0,0 | the market has no effect
          outcomes: all,2 => all,3 | the chain never reaches state 3
          hydro: max_spill => withdrawal_cost | has no effect without a withdrawal above 0
          hydro: max_spill => turbined_shortfall_cost | has no effect without a min_turbined above 0
          hydro: max_generation => generation_shortfall_cost | has no effect without a min_generation above 0
          calendar: * => stage,cvar_weight¶2,0.5 | has no effect where cvar_tail is 1
          calendar: * => stage,cvar_tail¶2,0.5 | has no effect where cvar_weight is 0
          calendar: * => stage,cvar_tail¶9,0.5 | values after the last stage, 4, have no effect
          study: name,Wide => cvar_tail,0.5 + calendar: * => stage,cvar_tail¶1,1¶2,1¶3,1¶4,1 | the calendar gives every stage its own
          """)
  void inputWithoutEffectGetsAWarning(String edits, String expected) throws IOException {
    List<String> warnings =
        Validation.requireValid(StudyFiles.load(WideTables.edited(dir, edits))).stream()
            .map(Finding::message)
            .toList();
    assertTrue(
        warnings.stream().anyMatch(warning -> warning.contains(expected)), warnings.toString());
  }
}
