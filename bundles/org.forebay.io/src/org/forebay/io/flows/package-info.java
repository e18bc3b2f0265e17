/** Reads flow histories in the forms that people keep them, and puts them into studies. */
@NonNullByDefault
package org.forebay.io.flows;

import org.eclipse.jdt.annotation.NonNullByDefault;
