/** The pages that edit a study. */
@NonNullByDefault
package org.forebay.ui.editor.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
