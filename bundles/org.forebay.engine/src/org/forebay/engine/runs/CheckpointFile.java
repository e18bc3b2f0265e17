package org.forebay.engine.runs;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forebay.files.BadInputException;
import org.forebay.solver.Iteration;
import org.forebay.solver.SolveContext;
import org.forebay.solver.UpperBound;

/** A run's iterations so far, followed by the solver's own state. */
final class CheckpointFile {
  private final Path path;

  CheckpointFile(Path run) {
    path = run.resolve(RunFolder.CHECKPOINT);
  }

  private static BinaryFile at(Path file) {
    return new BinaryFile(file, "FOREBAY CHECKPOINT\n", 1);
  }

  private BinaryFile latest() {
    return at(Continuation.inherited(path));
  }

  boolean exists() {
    return latest().exists();
  }

  /** Says that it cannot be read, and how to go on without it. */
  BadInputException unusable(Exception failure) {
    Path file = latest().path();
    String cause =
        failure instanceof EOFException
            ? "it ends too early"
            : String.valueOf(failure.getMessage());
    return new BadInputException(
        file,
        "cannot be resumed from: %s. Nothing is lost; move this file away to resume without it"
            .formatted(cause.replaceFirst("\\.$", "")));
  }

  void write(List<Iteration> history, SolveContext.Checkpoint state) throws IOException {
    at(path)
        .write(
            out -> {
              out.writeInt(history.size());
              for (Iteration step : history) {
                out.writeInt(step.number());
                out.writeDouble(step.seconds());
                out.writeDouble(step.lowerBound());
                out.writeLong(step.lpSolves());
                UpperBound upper = step.upperBound();
                out.writeUTF(upper == null ? "" : upper.kind().name());
                if (upper != null) {
                  out.writeDouble(upper.value());
                  out.writeDouble(upper.mean());
                  out.writeDouble(upper.standardError());
                }
              }
              state.write(out);
            });
  }

  /** Empty if there is no checkpoint. */
  List<Iteration> history() {
    if (!exists()) {
      return List.of();
    }
    try (DataInputStream in = latest().open()) {
      return readHistory(in);
    } catch (IOException | IllegalArgumentException e) {
      throw unusable(e);
    }
  }

  InputStream solverState() throws IOException {
    DataInputStream in = latest().open();
    readHistory(in);
    return in;
  }

  private static List<Iteration> readHistory(DataInputStream in) throws IOException {
    List<Iteration> history = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      int number = in.readInt();
      double seconds = in.readDouble();
      double objective = in.readDouble();
      long solves = in.readLong();
      String kind = in.readUTF();
      UpperBound upper =
          kind.isEmpty()
              ? null
              : new UpperBound(
                  UpperBound.Kind.valueOf(kind), in.readDouble(), in.readDouble(), in.readDouble());
      history.add(new Iteration(number, seconds, objective, upper, solves));
    }
    return history;
  }
}
