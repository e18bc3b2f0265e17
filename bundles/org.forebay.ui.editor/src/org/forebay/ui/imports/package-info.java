/** Import and export wizards with a live preview, and the view of an inflow model's fit. */
@NonNullByDefault
package org.forebay.ui.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
