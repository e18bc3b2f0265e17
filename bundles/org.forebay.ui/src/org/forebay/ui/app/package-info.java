/** The application: its window, menus and layout. */
@NonNullByDefault
package org.forebay.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
