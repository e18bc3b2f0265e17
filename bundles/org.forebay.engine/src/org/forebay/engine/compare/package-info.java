/**
 * Comparing runs: their future costs, their policies on the same scenarios, and why they differ.
 */
@NonNullByDefault
package org.forebay.engine.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
