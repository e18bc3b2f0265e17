/** Starts, follows and stops runs from the workbench. */
@NonNullByDefault
package org.forebay.ui.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
