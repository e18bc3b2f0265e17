/** A run's results as a workbook, or as a folder of Parquet or CSV files. */
@NonNullByDefault
package org.forebay.reports.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
