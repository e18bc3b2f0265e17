/** Finds what is wrong with a study or a system. */
@NonNullByDefault
package org.forebay.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
