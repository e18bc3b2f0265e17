/** Finding solvers, checking their options, and containing their faults. */
@NonNullByDefault
package org.forebay.engine.solvers;

import org.eclipse.jdt.annotation.NonNullByDefault;
