package org.forebay.reports.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.files.Csv;

/**
 * Two areas, a cascade and three tagged thermal plants, from October 2030 to February 2031. One
 * plant's inflow is high when the other's is low, so that percentiles do not add up.
 */
final class Valley {
  static final int STAGES = 5;
  static final double[] HOURS = {744, 720, 744, 744, 672};
  static final String AWKWARD = "<Ōhau> & (\\\"1\")";

  private Valley() {}

  /** The history has the sequences from 1950 to 1954, and that from October 1952 is the driest. */
  static RunFolder run(Path folder, String name, double gasCost) throws IOException {
    StringJoiner history = new StringJoiner("|", "year,month,Upper,Lower|", "");
    for (int month = 0; month < 72; month++) {
      int sequence = 1950 + Math.floorDiv(month - 9, 12);
      // 1951 has the least water, but in 1952 it is missing where it is worth most.
      String flows =
          sequence == 1952 ? "20,100" : sequence == 1951 ? "80,10" : "90," + (sequence - 1900);
      history.add((1950 + month / 12) + "," + (month % 12 + 1) + "," + flows);
    }
    Path study =
        Examples.tables(
            folder.resolve(name + "-study"),
            "study",
            "key,value|name,Valley|start,2030-10|stages,5|currency,R$",
            "demand",
            "stage,North,South|all,100,130",
            "blocks",
            "stage,name,share|all,peak,0.25|all,base,0.75",
            "block_factors",
            "stage,block,area,factor|all,peak,South,1.6|all,base,South,0.8",
            "hydro",
            "name,area,downstream,min_storage,max_storage,initial_storage,productivity,max_turbined"
                + "|Upper,North,Lower,100,1100,300,1,140|Lower,South,,0,400,100,0.5,200",
            "thermal",
            "name,area,max,cost,tags|Gas 1,North,70,%s,gas|Gas 2,South,60,90,Gas peaker|\"%s\",South,10,200,peaker"
                .formatted(gasCost, AWKWARD.replace("\"", "\"\"")),
            "deficit",
            "area,depth,cost|North,1,1000|South,1,1000",
            "links",
            "from,to,capacity,loss,tags|North,South,60,0.05,tie|South,North,60,0.05,",
            "inflows",
            "stage,probability,Upper,Lower|all,0.3,10,90|all,0.7,120,5",
            "history",
            history.toString());
    return Examples.run(
            StudyInput.load(study), "sddp", Map.of("iterations", "8"), folder.resolve(name))
        .folder();
  }

  /**
   * The rows of a simulation's trajectories, which are written apart from the scenarios' archive.
   */
  static final class Trajectories {
    final Map<String, Double> probabilities = new HashMap<>();
    private final Map<String, Double> values = new HashMap<>();

    Trajectories(SimulationFolder simulation) throws IOException {
      for (Path file : new Path[] {simulation.trajectories(), simulation.blockTrajectories()}) {
        Csv.read(
            file,
            row -> {
              if (!row.getFirst().equals("scenario")) {
                probabilities.put(row.get(0), Double.valueOf(row.get(1)));
                String block = row.size() > 10 ? row.get(10) : "";
                values.put(
                    String.join("|", row.get(0), row.get(2), row.get(4), row.get(5), block),
                    Double.valueOf(row.get(7)));
              }
            });
      }
    }

    double get(String scenario, int step, String quantity, String element, String block) {
      return values.get(String.join("|", scenario, "" + (step + 1), quantity, element, block));
    }
  }
}
