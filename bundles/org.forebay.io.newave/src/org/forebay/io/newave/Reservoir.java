package org.forebay.io.newave;

import org.forebay.hydrology.FlowSeries;
import org.forebay.model.plants.HydroPlant;

/**
 * A hydro plant of the study, with what the study says of it.
 *
 * @param history its own inflows
 * @param recent its own inflows in the months before the study, latest first
 */
record Reservoir(HydroPlant plant, double initialStorage, FlowSeries history, FlowSeries recent) {}
