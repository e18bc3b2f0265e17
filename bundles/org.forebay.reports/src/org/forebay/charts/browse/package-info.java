/** Any simulated quantity of any element or group, by stage, block or year, without widgets. */
@NonNullByDefault
package org.forebay.charts.browse;

import org.eclipse.jdt.annotation.NonNullByDefault;
