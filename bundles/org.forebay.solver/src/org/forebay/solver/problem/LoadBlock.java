package org.forebay.solver.problem;

import java.io.Serializable;

/**
 * A part of a stage in which demand is constant. Power balances in every block.
 *
 * @param name the block's name
 * @param share its positive share of the stage's hours
 * @param demandMw by area
 * @param linkCapacityMw by link; may be infinite
 */
public record LoadBlock(String name, double share, Values demandMw, Values linkCapacityMw)
    implements Serializable {}
