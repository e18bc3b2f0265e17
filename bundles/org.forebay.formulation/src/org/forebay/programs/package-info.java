/**
 * Turns a stage model into programs for the LP kernel, and plays operations on it. It knows no
 * element.
 */
@NonNullByDefault
package org.forebay.programs;

import org.eclipse.jdt.annotation.NonNullByDefault;
