package org.forebay.solver.stages;

/**
 * A number that is drawn in each stage, such as an inflow.
 *
 * @param name its name
 * @param worth what a unit counts for beside the other entries', in money
 */
public record RandomEntry(Name name, double worth) {}
