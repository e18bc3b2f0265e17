package org.forebay.cluster.wire;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Keeps an executor's replica between jobs. That only saves time: a task always gets the version
 * that it names, from the cached replica if updates lead there, and else from the seed.
 */
public final class ReplicaCache {

  /** The seed and the updates that make one version of a replica. */
  public interface History {
    /** Tells runs apart. */
    String run();

    /** The number of segments, the seed included. */
    int version();

    /** May fetch it over the network. */
    byte[] segment(int index);
  }

  /**
   * What some tasks gave.
   *
   * @param built whether the replica had to be made from its seed
   */
  public record Output(List<byte[]> results, boolean built, long updateNanos, long taskNanos)
      implements Serializable {}

  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  private @Nullable Replica cached;
  private String run = "";
  private int version;

  /** Runs serialised tasks, one after another. Many threads may call it at once. */
  public Output run(History history, List<byte[]> tasks, ClassLoader loader, Runnable interrupt)
      throws IOException {
    boolean built = false;
    long updateNanos = 0;
    Replica replica;
    // Those who update go in one at a time, and look again first. So none of them asks for the
    // write lock, which waits for running tasks, after another has done the work.
    synchronized (this) {
      replica = run.equals(history.run()) && version <= history.version() ? cached : null;
      if (replica == null || version < history.version()) {
        long began = System.nanoTime();
        built = replica == null;
        replica = update(replica, history, loader);
        updateNanos = System.nanoTime() - began;
      }
      lock.readLock().lock();
    }
    try {
      long began = System.nanoTime();
      List<byte[]> results = new ArrayList<>();
      for (byte[] task : tasks) {
        results.add(
            Serial.write(((Replica.Task<?>) Serial.read(task, loader)).run(replica, interrupt)));
      }
      return new Output(results, built, updateNanos, System.nanoTime() - began);
    } finally {
      lock.readLock().unlock();
    }
  }

  private Replica update(@Nullable Replica from, History history, ClassLoader loader)
      throws IOException {
    lock.writeLock().lock();
    try {
      // A failure must not leave half an update behind.
      cached = null;
      Replica replica =
          from != null ? from : ((Replica.Seed) Serial.read(history.segment(0), loader)).grow();
      for (int next = from != null ? version : 1; next < history.version(); next++) {
        ((Replica.Update) Serial.read(history.segment(next), loader)).applyTo(replica);
      }
      run = history.run();
      version = history.version();
      cached = replica;
      return replica;
    } finally {
      lock.writeLock().unlock();
    }
  }
}
