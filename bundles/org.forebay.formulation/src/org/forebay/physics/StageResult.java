package org.forebay.physics;

import java.io.Serializable;
import java.util.List;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * What happened in one step. Flows and power are means over the load blocks.
 *
 * @param end the state after the step
 * @param inflow incremental, by plant, before evaporation and withdrawals
 * @param turbined by plant
 * @param spilled by plant
 * @param hydroMw by plant
 * @param thermalMw by thermal plant
 * @param deficitMw by area, within its tiers
 * @param exchangeMw by link
 * @param marginalCost by area, in the unit of thermal costs
 * @param waterValue by plant, per unit of storage; empty if the policy gave none
 * @param violations the limits that were not met
 * @param cost of the step, penalties included, before discounting and without the terminal cost
 */
public record StageResult(
    State end,
    Values inflow,
    Values turbined,
    Values spilled,
    Values hydroMw,
    Values thermalMw,
    Values deficitMw,
    Values exchangeMw,
    Values marginalCost,
    Values waterValue,
    List<Violation> violations,
    double cost)
    implements Serializable {}
