package org.forebay.engine.simulation;

/** A two-sided confidence interval. */
public record ConfidenceInterval(double low, double high) {}
