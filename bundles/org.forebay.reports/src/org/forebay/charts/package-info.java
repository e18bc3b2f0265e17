/** What a chart shows, apart from how it is drawn. Needs no display. */
@NonNullByDefault
package org.forebay.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
