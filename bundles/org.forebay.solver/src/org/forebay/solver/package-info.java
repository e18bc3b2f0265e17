/** What a solver implements: {@link org.forebay.solver.Solver} and the policy it returns. */
@NonNullByDefault
package org.forebay.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
