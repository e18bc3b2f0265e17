/** Examples of third-party solvers, which read nothing but the stage model. */
@NonNullByDefault
package org.example.rolling;

import org.eclipse.jdt.annotation.NonNullByDefault;
