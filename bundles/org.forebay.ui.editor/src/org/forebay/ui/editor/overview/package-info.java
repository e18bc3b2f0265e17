/** The pages that show a whole system: network, rivers, groups, and supply against demand. */
@NonNullByDefault
package org.forebay.ui.editor.overview;

import org.eclipse.jdt.annotation.NonNullByDefault;
