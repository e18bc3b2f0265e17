package org.forebay.engine.solvers;

import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.EngineFailure;

/** A solver misbehaved. The message names it and its plug-in. */
public final class SolverFailure extends EngineFailure {
  private static final long serialVersionUID = 1L;

  SolverFailure(SolverDescriptor solver, String what, @Nullable Throwable cause) {
    super("Solver " + solver.id() + " (plug-in " + solver.plugin() + ") " + what, cause);
  }
}
