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
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.HeadPoint;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Reach;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;

/**
 * The stored form of a policy, which is also a checkpoint: a mark and a version, then blocks, each
 * with its length and CRC-32. The first holds the progress and the head points, each later one a
 * pool. Numbers are big-endian and keep every bit.
 *
 * @param cuts the approximation
 * @param progress of the training that made it
 * @param holds whether the cuts lie under the future cost as it is now priced
 */
record CutFile(Approximation cuts, Progress progress, boolean holds) {
  private static final long MARK = 0x4642_4355_5453_0A00L;

  /**
   * In version 1, the same in form, penalties followed prices and storages that are out of reach.
   */
  private static final int VERSION = 2;

  CutFile(Approximation cuts, Progress progress) {
    this(cuts, progress, true);
  }

  void write(OutputStream target) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream header = new DataOutputStream(bytes);
    Decomposition model = cuts.model();
    header.writeInt(model.stages());
    header.writeInt(model.problem().hydro().size());
    header.writeInt(cuts.trained().size());
    progress.write(header);
    for (List<HeadPoint> stage : model.heads()) {
      for (HeadPoint head : stage) {
        header.writeDouble(head.storage());
        header.writeDouble(head.turbined());
        header.writeDouble(head.outflow());
      }
    }
    DataOutputStream out = new DataOutputStream(target);
    out.writeLong(MARK);
    out.writeInt(VERSION);
    writeBlock(out, bytes.toByteArray());
    for (CutPool pool : cuts.trained()) {
      writeBlock(out, pool.toBytes());
    }
    out.flush();
  }

  static CutFile read(Problem problem, InputStream source) throws IOException {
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
      CutFile file = readBlocks(problem, in);
      return new CutFile(file.cuts, file.progress, version > 1 || allWithinReach(problem));
    } catch (EOFException truncated) {
      throw new IOException("its cuts end too early: the file is truncated", truncated);
    }
  }

  private static CutFile readBlocks(Problem problem, DataInputStream in) throws IOException {
    DataInputStream header = new DataInputStream(new ByteArrayInputStream(readBlock(in)));
    requireFit(
        header.readInt() == problem.stages().size() && header.readInt() == problem.hydro().size());
    int pools = header.readInt();
    Progress progress = Progress.read(header);
    List<List<HeadPoint>> heads = new ArrayList<>();
    for (int t = 0; t < problem.stages().size(); t++) {
      heads.add(new ArrayList<>());
      for (int i = 0; i < problem.hydro().size(); i++) {
        heads
            .get(t)
            .add(new HeadPoint(header.readDouble(), header.readDouble(), header.readDouble()));
      }
    }
    Approximation cuts = new Approximation(new Decomposition(problem, heads));
    requireFit(pools == cuts.trained().size());
    for (CutPool pool : cuts.trained()) {
      requireFit(pool.fill(readBlock(in)));
    }
    return new CutFile(cuts, progress);
  }

  private static boolean allWithinReach(Problem problem) {
    double highest = (1 + 1e-9) * Penalties.of(problem).power() / problem.violationFactor();
    for (Stage stage : problem.stages()) {
      double load =
          stage.blocks().stream()
              .mapToDouble(block -> block.demandMw().stream().map(Math::abs).sum())
              .max()
              .orElse(0);
      double price = stage.deficit().stream().mapToDouble(DeficitTier::cost).max().orElse(0);
      for (ThermalPlant plant : stage.thermal()) {
        price =
            Math.max(
                price, plant.cost().slope(Math.max(plant.minMw(), Math.min(plant.maxMw(), load))));
      }
      if (price + stage.links().stream().mapToDouble(Link::cost).sum() > highest) {
        return false;
      }
    }
    return Reach.tightened(problem) == problem;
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
