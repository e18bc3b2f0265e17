package org.forebay.engine.tables;

import static org.forebay.engine.tables.TidyTable.Content.DATE;
import static org.forebay.engine.tables.TidyTable.Content.NUMBER;
import static org.forebay.engine.tables.TidyTable.Content.TEXT;
import static org.forebay.engine.tables.TidyTable.Content.WHOLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.engine.input.FutureCost;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Cut;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Values;

/**
 * A policy's future cost at the end of some stages, for a short-term model to read: its cuts in
 * full, and the water values that they give.
 *
 * @param from the first step
 * @param to the step after the last
 */
public record CutTables(SystemModel model, Policy policy, int from, int to) {
  /** Water values are given at every 5% of the useful volume. */
  private static final int INTERVALS = 20;

  /** A run's folder holds every stage's tables if they have no more numbers than this. */
  private static final int STORED_CELLS = 100_000;

  /** The share of the useful volume over which a slope is measured where there are no cuts. */
  private static final double NUDGE = 1e-4;

  /** Of every stage. */
  public CutTables(SystemModel model, Policy policy) {
    this(model, policy, 0, model.stages());
  }

  /** Whether the policy has cuts in these stages. */
  public boolean hasCuts() {
    return IntStream.range(from, to).anyMatch(step -> !policy.cuts(step).isEmpty());
  }

  /** Whether the policy has a future cost, and the study has plants to value. */
  public boolean hasWaterValues() {
    return !model.problem().hydro().isEmpty() && new FutureCost(model, policy, from).exists();
  }

  /**
   * Writes the tables of a policy with cuts beside it: of all stages if they are small, and else of
   * the first. A solver's own table of the same name stays.
   */
  public static void store(SystemModel model, Policy policy, Path folder) throws IOException {
    CutTables first = new CutTables(model, policy, 0, 1);
    if (!first.hasCuts()) {
      return;
    }
    CutTables all = new CutTables(model, policy);
    TidyTable cuts = all.cuts();
    boolean small =
        (long) model.stages() * model.problem().hydro().size() * INTERVALS <= STORED_CELLS / 4
            && cuts.hasAtMost(STORED_CELLS / cuts.columns().size());
    CutTables stored = small ? all : first;
    for (TidyTable table :
        stored.hasWaterValues()
            ? List.of(stored.cuts(), stored.waterValues())
            : List.of(stored.cuts())) {
      Path file = folder.resolve(table.name() + (small ? "" : "-stage-1") + ".csv");
      if (!Files.exists(file)) {
        table.writeCsv(file);
      }
    }
  }

  /** A row for each cut, with a column for the slope of each state and past inflow. */
  public TidyTable cuts() {
    List<String> slopes = new ArrayList<>();
    model.states().forEach(state -> slopes.add(state.name().toString()));
    int lags = model.process().initialLags().size();
    for (int k = 0; k < lags; k++) {
      int order = lags / model.randomEntries().size();
      slopes.add(model.randomEntries().get(k / order).name() + ".lag" + (k % order + 1));
    }
    return TidyTable.of(
        "cuts",
        List.of(
            WHOLE.columns("stage"),
            DATE.columns("last_day"),
            WHOLE.columns("markov_state", "cut", "iteration"),
            NUMBER.columns("discount", "intercept"),
            NUMBER.columns(slopes.toArray(String[]::new))),
        sink -> {
          for (int step = from; step < to; step++) {
            int number = 0;
            for (Cut cut : policy.cuts(step)) {
              if (cut.storageSlopes().size() != model.states().size()
                  || cut.lagSlopes().size() != lags) {
                throw new BadInputException(
                    "A cut of stage " + (step + 1) + " does not have one slope for each state");
              }
              List<Object> row =
                  new ArrayList<>(
                      List.of(
                          step + 1,
                          lastDay(step),
                          cut.trial().regime() + 1,
                          ++number,
                          cut.iteration(),
                          model.discount(step),
                          cut.intercept()));
              cut.storageSlopes().stream().forEach(row::add);
              cut.lagSlopes().stream().forEach(row::add);
              sink.row(row);
            }
          }
        });
  }

  /** A row for each stage, filling and reservoir, with all reservoirs equally full. */
  public TidyTable waterValues() {
    return TidyTable.of(
        "water-values",
        List.of(
            WHOLE.columns("stage"),
            DATE.columns("last_day"),
            TEXT.columns("element", "unit"),
            NUMBER.columns("filling", "storage", "water_value", "future_cost")),
        sink -> {
          for (int step = from; step < to; step++) {
            waterValues(step, sink);
          }
        });
  }

  private void waterValues(int step, TidyTable.Sink sink) throws IOException {
    FutureCost future = new FutureCost(model, policy, step);
    if (!future.exists()) {
      return;
    }
    List<Cut> cuts = future.cuts();
    for (int point = 0; point <= INTERVALS; point++) {
      double filling = (double) point / INTERVALS;
      Values storage = future.filledTo(filling);
      double cost = future.at(storage);
      // Where the floor of the future cost is above every cut, none gives the slope.
      List<Cut> binding =
          cuts.stream()
              .max(Comparator.comparingDouble(cut -> height(cut, storage)))
              .filter(cut -> height(cut, storage) >= cost - 1e-9 * Math.abs(cut.intercept()))
              .stream()
              .toList();
      boolean floor = binding.isEmpty() && !cuts.isEmpty() && isFlat(future, filling, cost);
      for (int plant = 0; plant < storage.size(); plant++) {
        HydroStage limits = model.problem().stage(step).hydro().get(plant);
        double useful = limits.maxStorage() - limits.minStorage();
        if (useful > 0) {
          double slope =
              floor
                  ? 0
                  : binding.isEmpty()
                      ? slope(future, storage, plant, (filling < 1 ? NUDGE : -NUDGE) * useful)
                      : binding.getFirst().storageSlopes().get(plant);
          sink.row(
              List.of(
                  step + 1,
                  lastDay(step),
                  model.problem().hydro().get(plant).name(),
                  model.states().get(plant).unit(),
                  filling,
                  storage.get(plant),
                  0 - slope,
                  cost));
        }
      }
    }
  }

  private static boolean isFlat(FutureCost future, double filling, double cost) {
    return future.at(future.filledTo(filling + NUDGE)) == cost;
  }

  private static double height(Cut cut, Values storage) {
    return cut.intercept() + cut.storageSlopes().dot(storage);
  }

  private static double slope(FutureCost future, Values storage, int plant, double nudge) {
    Values moved = Values.from(storage.size(), i -> storage.get(i) + (i == plant ? nudge : 0));
    return (future.at(moved) - future.at(storage)) / nudge;
  }

  private LocalDate lastDay(int step) {
    return model.date(step + 1).minusDays(1);
  }
}
