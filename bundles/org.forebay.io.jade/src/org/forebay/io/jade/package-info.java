/** Makes a study of an input folder of JADE, the model of New Zealand's power system. */
@NonNullByDefault
package org.forebay.io.jade;

import org.eclipse.jdt.annotation.NonNullByDefault;
