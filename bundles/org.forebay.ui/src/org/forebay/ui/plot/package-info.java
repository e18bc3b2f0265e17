/** The control that draws a chart description with SWTChart. */
@NonNullByDefault
package org.forebay.ui.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
