/** The convert command. */
@NonNullByDefault
package org.forebay.cli.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
