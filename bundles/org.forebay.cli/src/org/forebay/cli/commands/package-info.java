/** The commands that solve, simulate and compare studies. */
@NonNullByDefault
package org.forebay.cli.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
