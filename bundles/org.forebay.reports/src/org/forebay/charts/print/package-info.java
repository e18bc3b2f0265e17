/** Draws a chart into a file, without a display. */
@NonNullByDefault
package org.forebay.charts.print;

import org.eclipse.jdt.annotation.NonNullByDefault;
