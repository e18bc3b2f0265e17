package org.forebay.cluster;

import org.forebay.cluster.wire.Replica;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Problem;

/** A problem and its policy on an executor: all that a simulation needs there. */
public interface PolicyReplica extends Replica {
  Problem problem();

  /** Decides exactly as an operator of the desktop's policy does. */
  Policy.Operator newOperator();
}
