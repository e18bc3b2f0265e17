/** The water balance, production, dispatch and cost that all methods share. */
@NonNullByDefault
package org.forebay.physics;

import org.eclipse.jdt.annotation.NonNullByDefault;
