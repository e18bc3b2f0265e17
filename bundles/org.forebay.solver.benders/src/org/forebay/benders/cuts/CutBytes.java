package org.forebay.benders.cuts;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts on their way to another machine, bit for bit. Serialised one by one, they take far longer.
 */
public final class CutBytes {
  /** Stage, regime, intercept and two lengths. */
  private static final int HEAD = 5;

  private CutBytes() {}

  /** The bytes of some cuts. */
  public static byte[] of(List<NewCut> cuts) {
    long numbers =
        cuts.stream()
            .mapToLong(cut -> HEAD + 2L * (cut.slopes().length + cut.olderSlopes().length))
            .sum();
    byte[] bytes = new byte[Math.toIntExact(Double.BYTES * numbers)];
    DoubleBuffer out = numbers(bytes);
    for (NewCut cut : cuts) {
      out.put(cut.stage()).put(cut.regime()).put(cut.slopes().length).put(cut.olderSlopes().length);
      out.put(cut.intercept()).put(cut.slopes()).put(cut.trial());
      out.put(cut.olderSlopes()).put(cut.olderTrial());
    }
    return bytes;
  }

  /** The cuts in such bytes. */
  public static List<NewCut> read(byte[] bytes) {
    DoubleBuffer in = numbers(bytes);
    List<NewCut> cuts = new ArrayList<>();
    while (in.hasRemaining()) {
      int stage = (int) in.get();
      int regime = (int) in.get();
      int near = (int) in.get();
      int older = (int) in.get();
      cuts.add(
          new NewCut(
              stage,
              regime,
              in.get(),
              PoolBytes.next(in, near, near),
              PoolBytes.next(in, near, near),
              PoolBytes.next(in, older, older),
              PoolBytes.next(in, older, older)));
    }
    return cuts;
  }

  private static DoubleBuffer numbers(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
  }
}
