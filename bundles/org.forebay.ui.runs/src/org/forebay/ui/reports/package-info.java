/** Comparing, reporting and reproducing from the workbench. */
@NonNullByDefault
package org.forebay.ui.reports;

import org.eclipse.jdt.annotation.NonNullByDefault;
