package org.forebay.solver.stages;

import org.forebay.solver.problem.CostFunction;

/**
 * A decision of one stage. Its cost has a least value, and is curved only between finite bounds.
 *
 * @param name its name
 * @param low may be infinite
 * @param high may be infinite
 * @param cost in money of the stage
 * @param follows whether, under decision-hazard, it is chosen after the draw
 * @param size the order of magnitude of its values; positive
 * @param lean a tiny price that says which of equally cheap decisions a planner would take
 * @param usual the value about which to make nonlinear terms linear, until a better one is known
 */
public record Variable(
    Name name,
    double low,
    double high,
    CostFunction cost,
    boolean follows,
    double size,
    double lean,
    double usual) {}
