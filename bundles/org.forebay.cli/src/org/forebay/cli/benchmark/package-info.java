/** {@code forebay benchmark}: ratios measured in one run, and the soak of generated systems. */
@NonNullByDefault
package org.forebay.cli.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
