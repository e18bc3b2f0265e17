/** The desktop's side of a run on Apache Spark. It holds nothing of Spark. */
@NonNullByDefault
package org.forebay.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
