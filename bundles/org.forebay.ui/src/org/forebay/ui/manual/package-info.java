/** The manual inside the workbench. It is painted here, as a desktop may have no web engine. */
@NonNullByDefault
package org.forebay.ui.manual;

import org.eclipse.jdt.annotation.NonNullByDefault;
