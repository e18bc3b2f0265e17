package org.forebay.engine.simulation;

import java.io.Serializable;
import java.util.List;
import org.forebay.programs.StageResult;

/**
 * What a policy did in one scenario.
 *
 * @param cost discounted, with penalties and the terminal cost
 * @param penalty the part of the cost that violated limits caused
 * @param split the cost by kind
 */
public record Course(
    Scenario scenario, List<StageResult> steps, double cost, double penalty, CostSplit split)
    implements Serializable {}
