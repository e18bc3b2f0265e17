/** The charts of one or more runs, whatever solver made them. Needs no display. */
@NonNullByDefault
package org.forebay.charts.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
