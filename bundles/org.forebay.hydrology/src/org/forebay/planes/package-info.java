/** Production planes that stand for the head model of a hydro plant. */
@NonNullByDefault
package org.forebay.planes;

import org.eclipse.jdt.annotation.NonNullByDefault;
