/** Finds and reads the files of a JADE folder. */
@NonNullByDefault
package org.forebay.io.jade.folder;

import org.eclipse.jdt.annotation.NonNullByDefault;
