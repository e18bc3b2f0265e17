/** Installs and removes third-party solvers. */
@NonNullByDefault
package org.forebay.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
