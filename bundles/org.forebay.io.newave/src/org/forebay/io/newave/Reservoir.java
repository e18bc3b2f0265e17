package org.forebay.io.newave;

import java.util.List;
import org.forebay.hydrology.FlowSeries;
import org.forebay.io.newave.deck.Hydro;
import org.forebay.model.plants.HydroPlant;

/**
 * A hydro plant of the study, with what the study says of it.
 *
 * @param members the deck's plants that it stands for
 * @param history its own inflows
 * @param recent its own inflows in the months before the study, latest first
 */
record Reservoir(
    HydroPlant plant,
    List<Hydro> members,
    double initialStorage,
    FlowSeries history,
    FlowSeries recent) {}
