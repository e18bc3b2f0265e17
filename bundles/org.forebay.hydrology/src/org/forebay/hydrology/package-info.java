/** Inflow models as plain numbers, and the outcomes that solvers read. */
@NonNullByDefault
package org.forebay.hydrology;

import org.eclipse.jdt.annotation.NonNullByDefault;
