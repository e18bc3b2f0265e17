/** Snapshots, variants and differences in the workbench. */
@NonNullByDefault
package org.forebay.ui.versioning;

import org.eclipse.jdt.annotation.NonNullByDefault;
