/** A study as tables: a folder of CSV files, or a workbook. */
@NonNullByDefault
package org.forebay.io.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
