/** Results as tidy tables, apart from any file format. */
@NonNullByDefault
package org.forebay.engine.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
