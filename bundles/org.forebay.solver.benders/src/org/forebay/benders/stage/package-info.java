/** The subproblem of one stage. */
@NonNullByDefault
package org.forebay.benders.stage;

import org.eclipse.jdt.annotation.NonNullByDefault;
