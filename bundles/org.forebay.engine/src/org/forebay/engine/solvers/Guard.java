package org.forebay.engine.solvers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.EngineFailure;
import org.forebay.files.BadInputException;

/** Runs a plug-in's code and names the plug-in in whatever goes wrong. */
record Guard(SolverDescriptor solver) {
  interface Call<T> {
    @Nullable
    T call() throws IOException;
  }

  /** An IOException passes: it is about a file, not about the plug-in. */
  <T> T call(String failed, Call<T> call) throws IOException {
    @Nullable T result;
    try {
      result = call.call();
    } catch (EngineFailure | BadInputException e) {
      throw e;
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause().getMessage(), e);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new SolverFailure(solver, failed + ": " + describe(e), e);
    }
    if (result == null) {
      throw failure(failed + ": it returned nothing");
    }
    return result;
  }

  <T> T get(String failed, Supplier<T> call) {
    try {
      return call(failed, call::get);
    } catch (IOException e) {
      throw new SolverFailure(solver, failed + ": " + describe(e), e);
    }
  }

  SolverFailure failure(String what) {
    return new SolverFailure(solver, what, null);
  }

  private static String describe(Throwable failure) {
    String kind = failure.getClass().getSimpleName();
    return failure.getMessage() == null ? kind : failure.getMessage() + " (" + kind + ")";
  }
}
