/** The parts that editor pages are made of: tabs, forms, sheets and plots. */
@NonNullByDefault
package org.forebay.ui.editor.panes;

import org.eclipse.jdt.annotation.NonNullByDefault;
