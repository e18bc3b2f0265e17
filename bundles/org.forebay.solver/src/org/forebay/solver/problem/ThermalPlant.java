package org.forebay.solver.problem;

import java.io.Serializable;

/**
 * A thermal plant in one stage.
 *
 * @param name the plant's name
 * @param area index of the area that it supplies
 * @param minMw least output
 * @param maxMw most output; may be infinite
 * @param cost of the output in MW, before the stage's price factor
 */
public record ThermalPlant(String name, int area, double minMw, double maxMw, CostFunction cost)
    implements Serializable {}
