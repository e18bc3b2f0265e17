package org.forebay.benders.stage;

import org.forebay.programs.Position;

/**
 * What the present policy does in one outcome.
 *
 * @param end the state after the stage
 * @param cost of the stage; the last one's includes the terminal cost. NaN on a sampled path
 * @param future the cuts' estimate of the cost after the stage, before discounting
 */
public record Transition(Position end, double cost, double future) {}
