/** A document of text, tables and charts, and its form as one self-contained HTML page. */
@NonNullByDefault
package org.forebay.reports.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
