package org.forebay.solver.sddp;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.forebay.benders.Benders;
import org.forebay.benders.Settings;
import org.forebay.cluster.Cluster;
import org.forebay.cluster.PolicyReplica;
import org.forebay.cluster.wire.Replica;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/** A policy's file on its way to the executors, to be simulated there. */
record StoredCuts(StageModel problem, Settings settings, byte[] file)
    implements Cluster.Original, Replica.Seed {

  private record Read(StageModel model, ModelPolicy policy) implements PolicyReplica {
    @Override
    public ModelPolicy.Planner newPlanner() {
      return policy.newPlanner();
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
    return new Read(problem, Benders.readPolicy(problem, settings, new ByteArrayInputStream(file)));
  }
}
