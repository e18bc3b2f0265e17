/** Loads, migrates and saves study and system files. */
@NonNullByDefault
package org.forebay.model.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
