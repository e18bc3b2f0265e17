/** Solves a table of variations of one study, and sets their costs side by side. */
@NonNullByDefault
package org.forebay.engine.cases;

import org.eclipse.jdt.annotation.NonNullByDefault;
