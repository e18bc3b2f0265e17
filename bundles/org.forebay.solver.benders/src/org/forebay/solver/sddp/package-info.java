/** Stochastic dual dynamic programming. */
@NonNullByDefault
package org.forebay.solver.sddp;

import org.eclipse.jdt.annotation.NonNullByDefault;
