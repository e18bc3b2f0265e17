/** Finds elements, fields and values anywhere in a study. */
@NonNullByDefault
package org.forebay.ui.editor.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
