package org.forebay.cluster;

import org.forebay.solver.Options;
import org.forebay.solver.stages.ModelSolver;

/** A solver that can work on a cluster. It declares the text option {@link Cluster#OPTION}. */
public interface ClusterSolver extends ModelSolver {

  /**
   * This solver, working on a cluster for one run. The policy that it trains there, or reads, stays
   * there as a {@link PolicyReplica}.
   */
  ModelSolver on(Cluster cluster);

  /** The same options, with what this machine would decide for itself made explicit. */
  Options settled(Options options);
}
