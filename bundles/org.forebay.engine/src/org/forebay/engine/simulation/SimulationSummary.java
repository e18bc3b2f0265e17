package org.forebay.engine.simulation;

import com.google.gson.annotations.SerializedName;

/**
 * The totals of a simulation. Costs are discounted, and include penalties and the terminal cost.
 *
 * @param steps months simulated: the horizon, or many cycles of a periodic study
 * @param standardError of the mean cost; zero on the whole tree
 * @param cost its distribution over the scenarios
 * @param penaltyShare the mean penalty over the mean cost
 * @param spilledHm3 mean total over the plants of kind reservoir
 * @param spilledEnergyMwh mean total over all plants, each at its own productivity
 * @param deficitMwh mean total over the areas
 * @param deficitRisk the probability of some deficit within the horizon
 * @param violationRisk the probability of some violated limit within the horizon
 */
public record SimulationSummary(
    Sampling sampling,
    long scenarios,
    int steps,
    long seed,
    double meanCost,
    double standardError,
    @SerializedName("interval_95") ConfidenceInterval interval95,
    @SerializedName("interval_99") ConfidenceInterval interval99,
    Statistic cost,
    double meanPenalty,
    double penaltyShare,
    double spilledHm3,
    double spilledEnergyMwh,
    double deficitMwh,
    double deficitRisk,
    double violationRisk) {}
