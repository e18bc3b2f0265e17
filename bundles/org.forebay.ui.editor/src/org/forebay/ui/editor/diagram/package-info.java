/** Paints a drawing, and lets the planner move about in it. */
@NonNullByDefault
package org.forebay.ui.editor.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
