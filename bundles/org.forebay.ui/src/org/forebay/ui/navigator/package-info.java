/** The navigator view and the file operations behind it. */
@NonNullByDefault
package org.forebay.ui.navigator;

import org.eclipse.jdt.annotation.NonNullByDefault;
