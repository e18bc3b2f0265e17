/** What every part of the engine shares. */
@NonNullByDefault
package org.forebay.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
