package org.forebay.engine.simulation;

/** The distribution of one quantity in one stage. */
public record Statistic(
    double mean,
    double min,
    double p5,
    double p25,
    double p50,
    double p75,
    double p95,
    double max) {}
