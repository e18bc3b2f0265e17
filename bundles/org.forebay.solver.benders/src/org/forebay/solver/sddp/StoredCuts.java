package org.forebay.solver.sddp;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.forebay.benders.Settings;
import org.forebay.benders.Training;
import org.forebay.cluster.Cluster;
import org.forebay.cluster.PolicyReplica;
import org.forebay.cluster.wire.Replica;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Problem;

/** A policy's file on its way to the executors, to be simulated there. */
record StoredCuts(Problem problem, Settings settings, byte[] file)
    implements Cluster.Original, Replica.Seed {

  private record Read(Problem problem, Policy policy) implements PolicyReplica {
    @Override
    public Policy.Operator newOperator() {
      return policy.newOperator();
    }
  }

  @Override
  public List<Class<?>> code() {
    return CutFeed.CODE;
  }

  @Override
  public Replica.Seed seed() {
    return this;
  }

  @Override
  public Replica grow() throws IOException {
    return new Read(
        problem, Training.readPolicy(problem, settings, new ByteArrayInputStream(file)));
  }
}
