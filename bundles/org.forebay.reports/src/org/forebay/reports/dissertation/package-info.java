/** Runs chapter 7 of de Siqueira's dissertation (Unicamp, 2003) again, and reports on it. */
@NonNullByDefault
package org.forebay.reports.dissertation;

import org.eclipse.jdt.annotation.NonNullByDefault;
