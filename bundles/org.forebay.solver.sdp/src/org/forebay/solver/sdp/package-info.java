/** Stochastic dynamic programming: backward recursion on a grid of storages. */
@NonNullByDefault
package org.forebay.solver.sdp;

import org.eclipse.jdt.annotation.NonNullByDefault;
