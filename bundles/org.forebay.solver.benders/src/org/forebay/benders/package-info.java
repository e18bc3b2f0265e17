/** Training, bounds and policies that DDP and SDDP share. */
@NonNullByDefault
package org.forebay.benders;

import org.eclipse.jdt.annotation.NonNullByDefault;
