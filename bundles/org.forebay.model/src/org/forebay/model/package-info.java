/** Plain functions over the generated model: calendar, schedules, names and ids. */
@NonNullByDefault
package org.forebay.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
