package org.forebay.solver.stages;

/**
 * A quantity that a simulation reports.
 *
 * @param name its name
 * @param unit its unit
 * @param value its value in a stage
 */
public record Output(Name name, String unit, Expression value) {}
