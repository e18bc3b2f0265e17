/** The view that charts the selected runs. */
@NonNullByDefault
package org.forebay.ui.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
