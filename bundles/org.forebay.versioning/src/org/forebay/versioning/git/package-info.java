/** A project's folder as part of a git repository. Nothing here knows what a study is. */
@NonNullByDefault
package org.forebay.versioning.git;

import org.eclipse.jdt.annotation.NonNullByDefault;
