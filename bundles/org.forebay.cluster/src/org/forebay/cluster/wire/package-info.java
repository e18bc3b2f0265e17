/** What the desktop, the Spark driver and the executors share. It needs the JDK alone. */
@NonNullByDefault
package org.forebay.cluster.wire;

import org.eclipse.jdt.annotation.NonNullByDefault;
