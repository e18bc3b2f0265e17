/** An example of a third-party solver: rolling-horizon planning on expected inflows. */
@NonNullByDefault
package org.example.rolling;

import org.eclipse.jdt.annotation.NonNullByDefault;
