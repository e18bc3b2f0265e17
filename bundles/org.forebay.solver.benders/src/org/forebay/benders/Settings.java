package org.forebay.benders;

import java.io.Serializable;
import org.forebay.benders.stage.Tether;
import org.forebay.solver.Options;
import org.forebay.solver.stages.StageModel;

/**
 * How to train.
 *
 * @param gap relative; zero never stops on it
 * @param iterations the most to run
 * @param timeLimit in seconds; zero for none
 * @param seed of all sampling
 * @param paths passes in each iteration of a sampled run
 * @param treeNodes trees with at most this many nodes are walked whole
 * @param useKernel false gives every LP to ojAlgo
 * @param followHead false holds head-dependent productivity constant
 * @param certifyPoints vertices per stage of the deterministic upper bound; zero for no such bound
 * @param cuts the most that a stage keeps in each regime; zero chooses by the size of the model
 * @param tether whether a sampled run that starts afresh has a {@link Tether}
 */
public record Settings(
    double gap,
    int iterations,
    double timeLimit,
    long seed,
    int paths,
    long treeNodes,
    boolean useKernel,
    boolean followHead,
    int certifyPoints,
    int cuts,
    Tether.Use tether)
    implements Serializable {

  /** The settings of the options that DDP and SDDP both declare, for a whole tree of any size. */
  public static Settings of(Options options) {
    return new Settings(
        options.number("gap"),
        Math.clamp(options.integer("iterations"), 1, Integer.MAX_VALUE),
        options.number("time-limit"),
        0,
        1,
        Long.MAX_VALUE,
        !options.text("lp").equals("ojalgo"),
        !options.text("head").equals("constant"),
        0,
        0,
        Tether.Use.OFF);
  }

  /** These settings, sampling trees with more than a number of nodes. */
  public Settings sampling(
      long newSeed, int newPaths, long nodes, int points, int mostCuts, Tether.Use use) {
    return new Settings(
        gap,
        iterations,
        timeLimit,
        newSeed,
        newPaths,
        nodes,
        useKernel,
        followHead,
        points,
        mostCuts,
        use);
  }

  /** Whether a problem's tree is walked whole. */
  public boolean walksTree(StageModel problem) {
    double nodes = 0;
    for (int steps = 1; steps <= problem.stages() && nodes <= treeNodes; steps++) {
      nodes += problem.process().scenarios(steps);
    }
    return !problem.periodic() && nodes <= treeNodes;
  }
}
