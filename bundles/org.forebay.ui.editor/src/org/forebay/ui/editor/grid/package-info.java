/** A spreadsheet-like control. It is painted by hand, as native tables crawl with 150 columns. */
@NonNullByDefault
package org.forebay.ui.editor.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
