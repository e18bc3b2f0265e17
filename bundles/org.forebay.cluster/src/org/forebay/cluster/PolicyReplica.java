package org.forebay.cluster;

import org.forebay.cluster.wire.Replica;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/** A model and its policy on an executor: all that a simulation needs there. */
public interface PolicyReplica extends Replica {
  StageModel model();

  /** Plans exactly as a planner of the desktop's policy does. */
  ModelPolicy.Planner newPlanner();
}
