/** The open files and their history of edits. No widgets. */
@NonNullByDefault
package org.forebay.ui.editor.documents;

import org.eclipse.jdt.annotation.NonNullByDefault;
