/** From a study to the problem that solvers read, and the stored form of that problem. */
@NonNullByDefault
package org.forebay.engine.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
