/** The commands that import decks and flows, and fit inflow models. */
@NonNullByDefault
package org.forebay.cli.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
