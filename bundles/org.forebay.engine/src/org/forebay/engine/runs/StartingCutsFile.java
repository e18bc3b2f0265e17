package org.forebay.engine.runs;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forebay.engine.StoredFormat;
import org.forebay.solver.Cut;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;

/** The cuts that a run was warm-started with, kept so that it can be resumed and repeated. */
final class StartingCutsFile {
  /** The file of those that only steer. */
  static final String STEERING = "steering-cuts.bin";

  private final BinaryFile file;

  /** Those that hold. */
  StartingCutsFile(Path run) {
    this(run, RunFolder.STARTING_CUTS);
  }

  StartingCutsFile(Path run, String name) {
    file = new BinaryFile(Continuation.inherited(run.resolve(name)), "FOREBAY CUTS\n", 1);
  }

  /** Writes nothing if there are none. */
  void write(List<Cut> cuts) throws IOException {
    if (cuts.isEmpty()) {
      return;
    }
    file.write(
        out -> {
          out.writeInt(cuts.size());
          for (Cut cut : cuts) {
            out.writeInt(cut.step());
            out.writeDouble(cut.intercept());
            for (Values values :
                List.of(
                    cut.storageSlopes(),
                    cut.lagSlopes(),
                    cut.trial().storage(),
                    cut.trial().lags())) {
              ByteBuffer bytes = ByteBuffer.allocate(values.size() * Double.BYTES);
              bytes.asDoubleBuffer().put(values.toArray());
              out.write(bytes.array());
            }
            out.writeInt(cut.trial().regime());
          }
        });
  }

  List<Cut> read(StageModel model) {
    if (!file.exists()) {
      return List.of();
    }
    int states = model.states().size();
    int lags = model.process().initialLags().size();
    try (DataInputStream in = file.open()) {
      List<Cut> cuts = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        cuts.add(
            new Cut(
                in.readInt(),
                in.readDouble(),
                values(in, states),
                values(in, lags),
                new State(values(in, states), values(in, lags), in.readInt()),
                0));
      }
      return cuts;
    } catch (IOException e) {
      throw StoredFormat.damaged(file.path(), e);
    }
  }

  private static Values values(DataInputStream in, int size) throws IOException {
    byte[] bytes = new byte[size * Double.BYTES];
    in.readFully(bytes);
    return Values.from(size, ByteBuffer.wrap(bytes).asDoubleBuffer()::get);
  }
}
