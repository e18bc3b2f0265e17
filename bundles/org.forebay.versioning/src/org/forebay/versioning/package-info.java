/** Snapshots and variants of a project's folder, kept in an ordinary git repository. */
@NonNullByDefault
package org.forebay.versioning;

import org.eclipse.jdt.annotation.NonNullByDefault;
