/** Fits a study's inflow model to its flow history, and judges the fit. */
@NonNullByDefault
package org.forebay.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
