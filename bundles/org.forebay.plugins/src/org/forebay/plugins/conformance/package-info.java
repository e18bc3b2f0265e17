/** Checks that a solver keeps the promises of the API, on systems whose optimum is known. */
@NonNullByDefault
package org.forebay.plugins.conformance;

import org.eclipse.jdt.annotation.NonNullByDefault;
