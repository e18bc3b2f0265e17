/** The command that starts and stops a trial cluster. */
@NonNullByDefault
package org.forebay.cli.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
