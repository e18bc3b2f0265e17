/** The first minute: the Welcome page, the examples and the new-study wizard. */
@NonNullByDefault
package org.forebay.ui.welcome;

import org.eclipse.jdt.annotation.NonNullByDefault;
