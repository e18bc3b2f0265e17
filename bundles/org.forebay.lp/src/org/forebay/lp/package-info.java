/** Linear constraints with separable convex costs, solved again and again with small changes. */
@NonNullByDefault
package org.forebay.lp;

import org.eclipse.jdt.annotation.NonNullByDefault;
