package org.forebay.engine;

import org.eclipse.jdt.annotation.Nullable;

/** A failure that is not the input's fault, with a message that is all the user needs. */
public class EngineFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public EngineFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
