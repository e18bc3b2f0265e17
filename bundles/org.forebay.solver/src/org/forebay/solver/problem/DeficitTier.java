package org.forebay.solver.problem;

import java.io.Serializable;

/**
 * A slice of an area's demand that may go unserved at a price.
 *
 * @param area index of the area
 * @param depth share of the area's demand
 * @param cost per MW, before the stage's price factor
 */
public record DeficitTier(int area, double depth, double cost) implements Serializable {}
