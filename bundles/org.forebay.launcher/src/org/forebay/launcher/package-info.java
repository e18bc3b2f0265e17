/** Starts Equinox for the command line or the workbench. Runs on the class path, outside OSGi. */
@NonNullByDefault
package org.forebay.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
