/** What the overview shows, without widgets: layouts, drawings, totals and charts. */
@NonNullByDefault
package org.forebay.ui.editor.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
