package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.fitting.Digits;
import org.forebay.io.newave.deck.LoadBlocks;
import org.forebay.model.core.Element;
import org.forebay.model.plants.BlockFactor;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;

/** Writes what varies by month and load block: the month's mean, and a factor in each block. */
record BlockSchedules(PowerSystem system, DeckCalendar timeline, LoadBlocks blocks) {
  /** Stands for no limit in one block, where others have one. */
  private static final double FAR_MW = 1e6;

  /** A value in a block of the deck, from 0. */
  interface ByBlock {
    double at(int block, YearMonth month);
  }

  /** Whether some block of some month has a value above zero. */
  boolean isEverPositive(ByBlock value) {
    return timeline.stream()
        .anyMatch(
            month -> IntStream.range(0, blocks.count()).anyMatch(b -> value.at(b, month) > 0));
  }

  <E extends Element & Scheduled> void set(E element, String field, ByBlock value) {
    timeline.set(element, field, month -> mean(value, month));
    for (int b = 0; b < system.getLoadBlocks().size(); b++) {
      int block = b;
      ToDoubleFunction<YearMonth> ratio =
          month -> {
            double mean = mean(value, month);
            return mean > 0 && Double.isFinite(mean) ? value.at(block, month) / mean : 1;
          };
      if (timeline.stream().anyMatch(month -> Digits.round(ratio.applyAsDouble(month)) != 1)) {
        BlockFactor factor = timeline.fill(PlantsFactory.eINSTANCE.createBlockFactor(), ratio);
        factor.setElement(element);
        factor.setField(field);
        system.getLoadBlocks().get(b).getFactors().add(factor);
      }
    }
  }

  /**
   * An upper limit as it can bind, if it ever can: infinite in the months when it cannot, and else
   * finite in every block.
   *
   * @param reach the most that the limited quantity can be
   */
  Optional<ByBlock> binding(ByBlock limit, ByBlock reach) {
    Predicate<YearMonth> binds =
        month ->
            IntStream.range(0, blocks.count())
                .anyMatch(b -> limit.at(b, month) < reach.at(b, month));
    if (timeline.stream().noneMatch(binds)) {
      return Optional.empty();
    }
    return Optional.of(
        (block, month) -> {
          double mw = limit.at(block, month);
          return !binds.test(month)
              ? Double.POSITIVE_INFINITY
              : Double.isFinite(mw) ? mw : Math.min(reach.at(block, month), FAR_MW);
        });
  }

  private double mean(ByBlock value, YearMonth month) {
    return blocks.mean(month, b -> value.at(b, month));
  }
}
