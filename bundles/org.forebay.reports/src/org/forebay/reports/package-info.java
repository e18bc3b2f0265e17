/** Reports of a run and of a comparison, as documents. Needs no display. */
@NonNullByDefault
package org.forebay.reports;

import org.eclipse.jdt.annotation.NonNullByDefault;
