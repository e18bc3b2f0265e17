/** The pages that edit a system. */
@NonNullByDefault
package org.forebay.ui.editor.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
