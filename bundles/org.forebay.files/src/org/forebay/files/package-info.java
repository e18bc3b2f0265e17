/** What every reader and writer of users' files shares. */
@NonNullByDefault
package org.forebay.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
