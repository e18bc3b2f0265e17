/** The files of a NEWAVE deck, read as they stand. Text columns count from 1. */
@NonNullByDefault
package org.forebay.io.newave.deck;

import org.eclipse.jdt.annotation.NonNullByDefault;
