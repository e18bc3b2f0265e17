/** The command line: its application, and what all commands share. */
@NonNullByDefault
package org.forebay.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
