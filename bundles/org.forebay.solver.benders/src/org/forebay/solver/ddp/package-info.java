/** Deterministic dual dynamic programming. */
@NonNullByDefault
package org.forebay.solver.ddp;

import org.eclipse.jdt.annotation.NonNullByDefault;
