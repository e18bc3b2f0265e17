package org.forebay.engine.simulation;

/** A two-sided confidence interval. */
public record Interval(double low, double high) {}
