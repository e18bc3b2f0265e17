/** Operating a policy through inflow scenarios, and the statistics of what happens. */
@NonNullByDefault
package org.forebay.engine.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
