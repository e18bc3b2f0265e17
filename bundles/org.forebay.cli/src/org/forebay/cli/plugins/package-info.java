/** The commands that install, remove, list and check third-party solvers. */
@NonNullByDefault
package org.forebay.cli.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
