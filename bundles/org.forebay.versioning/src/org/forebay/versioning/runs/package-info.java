/** Which version a run solved, and how two runs differ. */
@NonNullByDefault
package org.forebay.versioning.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
