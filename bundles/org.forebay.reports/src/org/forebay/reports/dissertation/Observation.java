package org.forebay.reports.dissertation;

/**
 * A statement of the dissertation, beside what our runs give.
 *
 * @param statement what it reports
 * @param ours what we measured
 * @param agrees whether the measurement bears it out
 */
public record Observation(String statement, String ours, boolean agrees) {}
