package org.forebay.cluster.wire;

import java.io.Serializable;

/**
 * The use of a cluster since its driver started.
 *
 * @param cores at the latest job
 * @param executors that have given results
 * @param executorsLost that ended before the run did
 * @param replicasBuilt from the seed; one for each executor if all goes well
 * @param startNanos from the driver's launch until it had executors
 * @param updateNanos spent building and updating replicas, over all executors
 * @param taskNanos spent in tasks, over all cores
 */
public record Usage(
    int cores,
    int executors,
    int executorsLost,
    int replicasBuilt,
    long startNanos,
    long updateNanos,
    long taskNanos)
    implements Serializable {

  /** Before the first job. */
  public static final Usage NONE = new Usage(1, 0, 0, 0, 0, 0, 0);
}
