/** Merges two variants by element and field. */
@NonNullByDefault
package org.forebay.versioning.merge;

import org.eclipse.jdt.annotation.NonNullByDefault;
