package org.forebay.verification;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Problem;

/**
 * Seeded systems with a hybrid horizon: those of {@link Wider}, with their plants in groups of up
 * to three.
 */
public final class Hybrids {
  private Hybrids() {}

  /**
   * The same seed gives the same system. Its groups may have a {@link SystemModel#hybridFault
   * fault}.
   */
  public static SystemModel system(long seed) {
    SystemModel detailed = Wider.system(seed);
    Problem problem = detailed.problem();
    SplittableRandom random = new SplittableRandom(29 * seed + 11);
    GeneratedRows rows = new GeneratedRows();
    rows.add("hybrid").set("detailed_stages", random.nextInt(detailed.stages()));
    for (int i = 0; i < problem.hydro().size(); i++) {
      int part = i >= 3 ? 1 : i == 0 || random.nextInt(4) > 0 ? 0 : 1;
      rows.add("groups")
          .text("group", "group " + problem.hydro().get(i).area() + "." + part)
          .set(
              "productivity",
              random.nextDouble(0.7, 1)
                  * problem.stage(0).hydro().get(i).production().productivity(0, 0));
    }
    return new SystemModel(
        problem,
        Stream.concat(detailed.elements().stream(), rows.elements().stream()).toList(),
        detailed.process());
  }
}
