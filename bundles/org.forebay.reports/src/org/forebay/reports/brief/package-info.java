/** What a planner needs to know of a run, on one page. */
@NonNullByDefault
package org.forebay.reports.brief;

import org.eclipse.jdt.annotation.NonNullByDefault;
