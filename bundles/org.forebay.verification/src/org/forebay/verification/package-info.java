/**
 * Independent truth for solvers: whole-tree solutions and seeded systems. It shares no code with
 * the solvers' own physics or LP kernel, so that a fault there cannot hide here.
 */
@NonNullByDefault
package org.forebay.verification;

import org.eclipse.jdt.annotation.NonNullByDefault;
