package org.forebay.programs;

import java.io.Serializable;
import org.forebay.solver.stages.Name;

/**
 * A limit that was not met in one stage.
 *
 * @param name the limit's quantity and element
 * @param unit of the amount
 * @param amount by how much, as a mean over the stage
 * @param cost what it added to the stage's cost
 */
public record Violation(Name name, String unit, double amount, double cost)
    implements Serializable {}
