/** Running a solver, and the folder that keeps the run. */
@NonNullByDefault
package org.forebay.engine.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
