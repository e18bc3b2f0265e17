/** Differences between versions, in the terms of the model. */
@NonNullByDefault
package org.forebay.versioning.diff;

import org.eclipse.jdt.annotation.NonNullByDefault;
