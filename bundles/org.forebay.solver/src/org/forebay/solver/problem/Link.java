package org.forebay.solver.problem;

import java.io.Serializable;

/**
 * A one-way link between two areas. Each {@link LoadBlock} holds its capacity.
 *
 * @param from index of the exporting area
 * @param to index of the importing area
 * @param cost per MW, before the stage's price factor; not negative
 */
public record Link(int from, int to, double cost) implements Serializable {}
