/** Code generation for the build; not part of the product. */
@NonNullByDefault
package org.forebay.emfgen;

import org.eclipse.jdt.annotation.NonNullByDefault;
