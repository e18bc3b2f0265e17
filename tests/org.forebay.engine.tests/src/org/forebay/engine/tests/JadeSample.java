package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A JADE folder small enough to solve by hand. It has two weeks of 150 hours, across a new year.
 * Node A needs 100 MW for 50 hours and 50 MW for 100: 20,000 MWh in all. Its gas plant has 80 MW at
 * 2 + 10 x (4 + 0.05 x 20) = 52 $/MWh, and lost load costs 1000. The dam at B gives 2 MW per m³/s:
 * 2000 MWh from its lake and 3000 from an inflow of 5 m³/s.
 */
final class JadeSample {
  /** A file to a line, with | between its rows. */
  private static final String FILES =
      """
      run=Problem start year,2020|Problem start week,52|Number of weeks,2|Sample start year,2020|Sample end year,2020|Random seed,1
      hours_per_block=% "Hours|YEAR,WEEK,peak,base|2020,52,50,100|2021,1,50,100
      demand=NODE,YEAR,WEEK,base,peak|A,2020,52,50,100|a,2021,1,50,100|B,2020,52,0,0|B,2021,1,0,0
      lost_load=NODE,ISLAND,SECTOR,SEGMENT,PROPORTION,BOUND,COST|A,N,homes,all,0.5,2,1000
      transmission=FROM_NODE,TO_NODE,CAPACITY|A,B,1000
      thermal_stations=GENERATOR,NODE,FUEL,HEAT_RATE,CAPACITY,OMCOST,START_YEAR,START_WEEK,END_YEAR,END_WEEK|Gas,A,gas,10,80,2,0,0,0,0
      thermal_fuel_costs=,,gas,CO2|CO2_CONTENT,,0.05,|YEAR,WEEK,,|2020,52,4,20|2021,1,4,20
      reservoirs=RESERVOIR, INFLOW_REGION, INI_STATE|Lake, N, 3.6
      reservoir_limits=YEAR,WEEK,Lake MAX_LEVEL|2020,52,10|2021,1,10
      hydro_stations=GENERATOR,HEAD_WATER_FROM,TAIL_WATER_TO,POWER_SYSTEM_NODE,CAPACITY,SPECIFIC_POWER,SPILLWAY_MAX_FLOW|Dam,LAKE,Tail,B,100,2,na % no limit
      hydro_arcs=ORIG,DEST,MIN_FLOW,MAX_FLOW|,,,|Tail,SEA,NA,NA
      inflows=CATCHMENT,,Lake|INFLOW_REGION,,N|YEAR,WEEK|2019,1,7|2019,52,7|2020,1,5|2020,52,5
      terminal_water_value=STORED_ENERGY,VALUE|1,100|3,10
      """;

  private JadeSample() {}

  /**
   * @param changes with " & " between them: FILE=ROWS writes a file, and FILE:OLD>NEW edits one
   */
  static Path write(Path folder, String changes) throws IOException {
    for (String change : Stream.concat(FILES.lines(), Stream.of(changes.split(" & "))).toList()) {
      String[] parts = change.replace('|', '\n').split("[=:>]", -1);
      Path file = folder.resolve(parts[0] + ".csv");
      if (parts.length == 2) {
        Files.createDirectories(file.getParent());
        Files.writeString(file, parts[1] + "\n");
      } else if (parts.length == 3) {
        String text = Files.readString(file);
        assertTrue(text.contains(parts[1]), change);
        Files.writeString(file, text.replace(parts[1], parts[2]));
      }
    }
    return folder;
  }
}
