/** The things that the navigator shows, and that menus and decorators attach to. */
@NonNullByDefault
package org.forebay.ui.nodes;

import org.eclipse.jdt.annotation.NonNullByDefault;
