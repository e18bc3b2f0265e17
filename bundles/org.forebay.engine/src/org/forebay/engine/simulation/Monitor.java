package org.forebay.engine.simulation;

/** Follows a long computation, and can cancel it. */
public interface Monitor {
  /** Hears nothing and never cancels. */
  Monitor NONE = done -> true;

  /** Takes the share done, from 0 to 1, and answers whether to go on. */
  boolean proceed(double done);
}
