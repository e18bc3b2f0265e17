package org.forebay.solver.stages;

/**
 * A quantity that passes from stage to stage, such as a reservoir's storage.
 *
 * @param name its name
 * @param unit its unit
 * @param initial its value before the first stage
 * @param floor it is never below this
 * @param ceiling nor above this, which is finite; a state whose floor is its ceiling cannot vary
 * @param worth what a unit counts for beside the other states', in money
 */
public record StateVariable(
    Name name, String unit, double initial, double floor, double ceiling, double worth) {}
