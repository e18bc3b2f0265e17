/** Moves a study on to a later start. */
@NonNullByDefault
package org.forebay.engine.rolling;

import org.eclipse.jdt.annotation.NonNullByDefault;
