/** The study and system editors, and the Problems view. */
@NonNullByDefault
package org.forebay.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
