/** The model as cells of text, which grids and forms show and change. No widgets. */
@NonNullByDefault
package org.forebay.ui.editor.sheets;

import org.eclipse.jdt.annotation.NonNullByDefault;
