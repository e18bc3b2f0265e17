package org.forebay.solver.sdp;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/** The stored form of a policy: a mark, a version, its grid and tables, and a checksum. */
final class PolicyFile {
  private static final int MARK = 0x46534450;

  /** The grid of version 1 spans storages that are out of reach too. */
  private static final int VERSION = 2;

  /** Above the length of any table, so that a damaged length cannot exhaust the memory. */
  private static final int MOST_NUMBERS = 4 * GridLimits.MOST_IN_A_TABLE;

  private PolicyFile() {}

  static <T extends CostTable> void write(StorageGrid grid, List<List<T>> tables, OutputStream out)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream body = new DataOutputStream(bytes);
    body.writeInt(grid.axes());
    body.writeInt(grid.points());
    body.writeInt(tables.size());
    for (List<T> byRegime : tables) {
      body.writeInt(byRegime.size());
      for (T table : byRegime) {
        table.write(body);
      }
    }
    byte[] content = bytes.toByteArray();
    DataOutputStream file = new DataOutputStream(out);
    file.writeInt(MARK);
    file.writeInt(VERSION);
    file.writeLong(checksum(content));
    file.write(content);
    file.flush();
  }

  static ModelPolicy read(StageModel model, InputStream in) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(in.readNBytes(2 * Integer.BYTES + Long.BYTES));
    DataInputStream body = new DataInputStream(new ByteArrayInputStream(content(header, in)));

    int axes = body.readInt();
    int points = body.readInt();
    if (axes != StorageGrid.space(model).storages() || body.readInt() != model.stages() + 1) {
      throw new IOException("The SDP policy was made for other reservoirs or another horizon");
    }
    StorageGrid grid =
        header.getInt(Integer.BYTES) == 1 && model instanceof SystemModel system
            ? new StorageGrid(model, points, system.problem()::storageCeiling)
            : new StorageGrid(model, points);
    return read(model, grid, Recursion.of(model, grid), body);
  }

  private static <T extends CostTable> ModelPolicy read(
      StageModel model, StorageGrid grid, Recursion<T> recursion, DataInputStream body)
      throws IOException {
    List<List<T>> tables = new ArrayList<>();
    for (int t = 0; t <= model.stages(); t++) {
      List<T> byRegime = new ArrayList<>();
      for (int left = body.readInt(); left > 0; left--) {
        byRegime.add(recursion.read(body));
      }
      tables.add(byRegime);
    }
    return new SdpPolicy<>(model, grid, recursion, tables);
  }

  private static byte[] content(ByteBuffer header, InputStream in) throws IOException {
    if (header.limit() < 2 * Integer.BYTES + Long.BYTES || header.getInt() != MARK) {
      throw new IOException("This is not an SDP policy");
    }
    int version = header.getInt();
    if (version > VERSION) {
      throw new IOException(
          "The SDP policy has format " + version + ", which needs a newer Forebay");
    }
    byte[] content = in.readAllBytes();
    if (header.getLong() != checksum(content)) {
      throw new IOException("The SDP policy is damaged or cut short");
    }
    return content;
  }

  private static long checksum(byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return checksum.getValue();
  }

  static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
    bytes.asDoubleBuffer().put(numbers);
    out.writeInt(numbers.length);
    out.write(bytes.array());
  }

  static double[] readNumbers(DataInputStream in) throws IOException {
    int count = in.readInt();
    if (count < 1 || count > MOST_NUMBERS || count * Double.BYTES > in.available()) {
      throw new IOException("The SDP policy was made for another system");
    }
    double[] numbers = new double[count];
    ByteBuffer.wrap(in.readNBytes(count * Double.BYTES)).asDoubleBuffer().get(numbers);
    return numbers;
  }
}
