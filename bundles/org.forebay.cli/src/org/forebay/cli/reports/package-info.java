/** The commands report and reproduce. */
@NonNullByDefault
package org.forebay.cli.reports;

import org.eclipse.jdt.annotation.NonNullByDefault;
