package org.forebay.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.forebay.cluster.wire.ReplicaCache;

/**
 * The problem and each batch of cuts, as broadcasts. An executor fetches only those that it opens:
 * the newest if it is up to date, and all if it is new.
 *
 * @param run tells this history from any other
 * @param groups of consecutive segments
 */
record Segments(String run, List<Group> groups) implements ReplicaCache.History, Serializable {
  /** Every task names every broadcast, so old segments are joined, up to this many at a time. */
  private static final int JOINED = 8;

  /** Large segments are too few for their names to matter, and are not worth copying. */
  private static final long MOST_JOINED_BYTES = 32L << 20;

  /** Segments {@code first} to {@code first + count - 1}. */
  record Group(int first, int count, long bytes, Broadcast<byte[][]> segments)
      implements Serializable {}

  @Override
  public int version() {
    return groups.isEmpty() ? 0 : groups.getLast().first() + groups.getLast().count();
  }

  @Override
  public byte[] segment(int index) {
    Group group =
        groups.reversed().stream().filter(each -> each.first() <= index).findFirst().orElseThrow();
    return group.segments().value()[index - group.first()];
  }

  /** The next version. Earlier ones may no longer be readable. */
  Segments plus(byte[] segment, JavaSparkContext spark) {
    List<Group> next = new ArrayList<>(groups);
    next.add(new Group(version(), 1, segment.length, spark.broadcast(new byte[][] {segment})));
    // The newest stay apart, for the executors that are a few jobs behind.
    for (int from = 0; from + 2 * JOINED <= next.size(); from++) {
      List<Group> old = next.subList(from, from + JOINED);
      long bytes = old.stream().mapToLong(Group::bytes).sum();
      if (old.getFirst().count() == old.getLast().count() && bytes <= MOST_JOINED_BYTES) {
        byte[][] all =
            old.stream().flatMap(each -> Stream.of(each.segments().value())).toArray(byte[][]::new);
        Group joined = new Group(old.getFirst().first(), all.length, bytes, spark.broadcast(all));
        old.forEach(each -> each.segments().destroy());
        old.clear();
        next.add(from, joined);
      }
    }
    return new Segments(run, next);
  }
}
