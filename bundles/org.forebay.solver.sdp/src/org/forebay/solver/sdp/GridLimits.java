package org.forebay.solver.sdp;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.programs.StateSpace;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.stages.StageModel;

/** The grids that the method takes on. */
final class GridLimits {
  static final int MOST_RESERVOIRS = 3;
  static final int MOST_IN_A_TABLE = 100_000;

  /** Over all stages and regimes; at most 32 bytes each. */
  static final int MOST_IN_ALL = 5_000_000;

  private GridLimits() {}

  /** Points along each axis: those asked for, or for 0 a number that suits the reservoirs. */
  static long points(StageModel model, long asked) {
    if (asked > 0) {
      return asked;
    }
    if (SinglePlant.fits(model)) {
      return 1001;
    }
    // With a head, each point takes several programs in place of one.
    boolean head = !model.convex();
    return switch (StorageGrid.space(model).storages()) {
      case 0, 1 -> head ? 101 : 201;
      case 2 -> head ? 21 : 41;
      default -> head ? 9 : 13;
    };
  }

  /** What the axes are, after their number: "reservoirs", or "states (storage, stock level)". */
  private static String states(StageModel model) {
    StateSpace space = StorageGrid.space(model);
    List<String> kinds =
        IntStream.range(0, space.storages())
            .mapToObj(
                axis ->
                    model
                        .states()
                        .get(space.state(axis))
                        .name()
                        .quantity()
                        .replaceAll("_\\d+$", "")
                        .replace('_', ' '))
            .distinct()
            .toList();
    String plural = space.storages() == 1 ? "" : "s";
    return kinds.stream().allMatch("storage"::equals)
        ? "reservoir" + plural
        : "state" + plural + " (" + String.join(", ", kinds) + ")";
  }

  /** Why the grid cannot be used. */
  static Optional<String> refusal(StageModel model, long points) {
    if (points < 2) {
      return Optional.of("SDP needs at least 2 storage points (--states).");
    }
    int reservoirs = StorageGrid.space(model).storages();
    long tables = 0;
    for (InflowStage stage : model.process().stages()) {
      tables += stage.outcomes().size();
    }
    long most = Math.min(MOST_IN_A_TABLE, MOST_IN_ALL / tables);
    BigInteger size = BigInteger.valueOf(points).pow(reservoirs);
    String need =
        String.format(
            Locale.ROOT,
            "%d %s at %,d storage points each would need a grid of %s points in every stage",
            reservoirs,
            states(model),
            points,
            size.bitLength() < 50
                ? String.format(Locale.ROOT, "%,d", size)
                : String.format(Locale.ROOT, "%.1e", new BigDecimal(size)));
    if (reservoirs > MOST_RESERVOIRS) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "%s. SDP takes up to %d reservoirs and %,d points; use SDDP.",
              need,
              MOST_RESERVOIRS,
              most));
    }
    if (size.compareTo(BigInteger.valueOf(most)) > 0) {
      long fitting = (long) (Math.pow(most, 1.0 / reservoirs) + 1e-9);
      return Optional.of(
          String.format(
              Locale.ROOT,
              "%s. SDP takes up to %,d for this study; use --states %d or fewer, or SDDP.",
              need,
              most,
              fitting));
    }
    return Optional.empty();
  }
}
