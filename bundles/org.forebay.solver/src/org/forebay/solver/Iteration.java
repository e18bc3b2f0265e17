package org.forebay.solver;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Progress after one iteration.
 *
 * @param number counted from 1
 * @param seconds wall time of the training so far
 * @param lowerBound the objective so far
 * @param upperBound if this iteration computed one
 * @param lpSolves subproblems solved so far
 */
public record Iteration(
    int number,
    double seconds,
    double lowerBound,
    @Nullable UpperBound upperBound,
    long lpSolves) {}
