/** Reaches a remote repository with the user's own ssh and credential helpers. */
@NonNullByDefault
package org.forebay.versioning.remote;

import org.eclipse.jdt.annotation.NonNullByDefault;
