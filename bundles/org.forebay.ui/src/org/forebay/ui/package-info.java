/** What every part of the workbench shares: the workspace, the focus, editors and the theme. */
@NonNullByDefault
package org.forebay.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
