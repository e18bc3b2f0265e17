/** The commands for snapshots, variants and differences. */
@NonNullByDefault
package org.forebay.cli.versioning;

import org.eclipse.jdt.annotation.NonNullByDefault;
