/** The Spark driver that serves a desktop run, and the processes of the trial cluster. */
@NonNullByDefault
package org.forebay.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;
