/** Reads a NEWAVE deck and makes a study of it. */
@NonNullByDefault
package org.forebay.io.newave;

import org.eclipse.jdt.annotation.NonNullByDefault;
