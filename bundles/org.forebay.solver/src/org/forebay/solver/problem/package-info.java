/** The immutable problem that every solver reads. Stages, plants and areas count from 0. */
@NonNullByDefault
package org.forebay.solver.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;
