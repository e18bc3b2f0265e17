/** Writes a stage model in formats that other programs read. It knows no element. */
@NonNullByDefault
package org.forebay.engine.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
