package org.forebay.benders;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.PoolBytes;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Decomposition;
import org.forebay.formulation.FirstFormat;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;

/**
 * The stored form of a policy, which is also a checkpoint: a mark and a version, then blocks, each
 * with its length and CRC-32. The first holds the progress and the operating points, each later one
 * a pool. Numbers are big-endian and keep every bit.
 *
 * @param cuts the approximation
 * @param progress of the training that made it
 * @param holds whether the cuts lie under the future cost as it is now priced
 */
record CutFile(Approximation cuts, Standing progress, boolean holds) {
  private static final long MARK = 0x4642_4355_5453_0A00L;

  /** Version 1 differs as {@link FirstFormat}, {@link Standing} and {@link PoolBytes} say. */
  private static final int VERSION = 2;

  CutFile(Approximation cuts, Standing progress) {
    this(cuts, progress, true);
  }

  void write(OutputStream target) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream header = new DataOutputStream(bytes);
    Decomposition model = cuts.model();
    header.writeInt(model.stages());
    header.writeInt(model.source().states().size());
    header.writeInt(cuts.trained().size());
    progress.write(header);
    header.writeInt(model.points().size());
    for (Values point : model.points()) {
      header.writeInt(point.size());
      for (double value : point.toArray()) {
        header.writeDouble(value);
      }
    }
    DataOutputStream out = new DataOutputStream(target);
    out.writeLong(MARK);
    out.writeInt(VERSION);
    writeBlock(out, bytes.toByteArray());
    for (CutPool pool : cuts.trained()) {
      writeBlock(out, PoolBytes.of(pool));
    }
    out.flush();
  }

  static CutFile read(StageModel problem, InputStream source) throws IOException {
    DataInputStream in = new DataInputStream(source);
    try {
      if (in.readLong() != MARK) {
        throw new IOException("it is not a file of cuts");
      }
      int version = in.readInt();
      if (version > VERSION) {
        throw new IOException(
            "its cuts are in format "
                + version
                + ", from a newer Forebay; this one reads "
                + VERSION);
      }
      CutFile file = readBlocks(problem, version, in);
      return new CutFile(
          file.cuts, file.progress, version > 1 || FirstFormat.hasItsPenalties(problem));
    } catch (EOFException truncated) {
      throw new IOException("its cuts end too early: the file is truncated", truncated);
    }
  }

  private static CutFile readBlocks(StageModel problem, int version, DataInputStream in)
      throws IOException {
    DataInputStream header = new DataInputStream(new ByteArrayInputStream(readBlock(in)));
    requireFit(header.readInt() == problem.stages() && header.readInt() == problem.states().size());
    int pools = header.readInt();
    Standing progress = Standing.read(header, version == 1);
    List<Values> points =
        version == 1 ? FirstFormat.readPoints(problem, header) : readPoints(header);
    requireFit(points.size() == (problem.convex() ? 0 : problem.stages()));
    Approximation cuts = new Approximation(new Decomposition(problem, points));
    requireFit(pools == cuts.trained().size());
    for (CutPool pool : cuts.trained()) {
      requireFit(PoolBytes.fill(pool, readBlock(in), version == 1));
    }
    return new CutFile(cuts, progress);
  }

  private static List<Values> readPoints(DataInputStream header) throws IOException {
    List<Values> points = new ArrayList<>();
    for (int left = header.readInt(); left > 0; left--) {
      double[] point = new double[header.readInt()];
      for (int j = 0; j < point.length; j++) {
        point[j] = header.readDouble();
      }
      points.add(Values.of(point));
    }
    return points;
  }

  private static void requireFit(boolean fits) throws IOException {
    if (!fits) {
      throw new IOException(
          "its cuts belong to a study with other stages, plants or inflow states");
    }
  }

  private static void writeBlock(DataOutputStream out, byte[] block) throws IOException {
    out.writeInt(block.length);
    out.writeInt(checksum(block));
    out.write(block);
  }

  private static byte[] readBlock(DataInputStream in) throws IOException {
    int length = in.readInt();
    int expected = in.readInt();
    byte[] block = in.readNBytes(Math.max(0, length));
    if (block.length < length) {
      throw new EOFException();
    }
    if (length <= 0 || checksum(block) != expected) {
      throw new IOException("its cuts are damaged: a checksum does not match");
    }
    return block;
  }

  private static int checksum(byte[] block) {
    CRC32 crc = new CRC32();
    crc.update(block);
    return (int) crc.getValue();
  }
}
