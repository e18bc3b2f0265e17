package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.forebay.benders.cuts.Coordinates;
import org.forebay.benders.cuts.CutBytes;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.cuts.PoolBytes;
import org.forebay.benders.cuts.PoolChange;
import org.forebay.benders.stage.Decomposition;
import org.forebay.formulation.SystemModel;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.junit.jupiter.api.Test;

/**
 * A pool that is told the change from cuts that were sent to it, beside one that merges them
 * itself.
 */
class SharedMergeTest {
  private static final int ROOM = 60;

  @Test
  void bothHoldTheSameBitsAfterEveryOffer() {
    int withOlderLags = 0;
    for (long seed = 0; seed < 12; seed++) {
      Coordinates at =
          new Decomposition(
                  SystemModel.of(Systems.generate(Shape.of(3, 1, 5, 2, Feature.LAGS), seed)),
                  List.of())
              .after(1);
      withOlderLags += at.older > 0 ? 1 : 0;
      CutPool own = new CutPool(1, 0, at);
      CutPool told = new CutPool(1, 0, at);
      own.mean().begin();
      told.mean().begin();
      SplittableRandom random = new SplittableRandom(seed);
      for (int iteration = 1; iteration <= 10; iteration++) {
        List<NewCut> cuts =
            Stream.generate(() -> cut(at, random)).limit(random.nextInt(1, 80)).toList();
        List<NewCut> sent = CutBytes.read(CutBytes.of(cuts));
        byte[] before = PoolBytes.of(told);
        PoolChange change = PoolChange.of(told, sent, ROOM);
        assertArrayEquals(before, PoolBytes.of(told));
        change.apply(told, sent, iteration);
        own.offer(cuts, iteration, ROOM);
        assertArrayEquals(PoolBytes.of(own), PoolBytes.of(told), seed + ", " + iteration);
        assertEquals(own.dropped(), told.dropped());
      }
      assertTrue(own.dropped() > 0);
    }
    assertTrue(withOlderLags > 0);
  }

  /** A tangent of a bowl, lowered by chance, so that some cuts hide others. */
  private static NewCut cut(Coordinates at, SplittableRandom random) {
    double[] point = random.doubles(at.length()).toArray();
    double height = Arrays.stream(point).map(x -> x * x / 2).sum() - random.nextDouble(0.3);
    return at.cut(1, 0, height, point, point);
  }
}
