/** States each kind of element once, in the stage model. */
@NonNullByDefault
package org.forebay.formulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
