/** Cuts on the future cost: storing, selecting and scanning them. */
@NonNullByDefault
package org.forebay.benders.cuts;

import org.eclipse.jdt.annotation.NonNullByDefault;
