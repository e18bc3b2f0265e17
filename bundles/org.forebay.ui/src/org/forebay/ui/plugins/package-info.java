/** The workbench's dialog for installing, checking and removing solvers. */
@NonNullByDefault
package org.forebay.ui.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
