/** Reads cells from CSV files and workbooks as people really save them. */
@NonNullByDefault
package org.forebay.io.tables.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
