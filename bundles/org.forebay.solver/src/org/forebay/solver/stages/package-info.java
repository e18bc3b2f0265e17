/** The stage model: a study as variables, equations and states, whatever elements it has. */
@NonNullByDefault
package org.forebay.solver.stages;

import org.eclipse.jdt.annotation.NonNullByDefault;
