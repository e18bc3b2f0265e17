package org.forebay.engine.simulation;

import com.google.gson.Gson;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.forebay.engine.StoredFormat;
import org.forebay.files.BadInputException;

/**
 * Every result of a simulation's scenarios, in single precision. Percentiles of a sum, a year or a
 * ranking follow only from these, and not from the percentiles of the parts.
 *
 * <p>The file is a zip archive. {@code index.json} names the scenarios and the columns. The entry
 * {@code PART/BATCH} holds one quantity in a batch of scenarios, as little-endian floats by column,
 * scenario and stage. So the file is written as the scenarios pass, and one quantity is read alone.
 */
public final class ScenarioValues {
  static final int FORMAT = 1;
  static final String INDEX = "index.json";
  private static final String FILE = "scenarios.zip";

  /**
   * What the archive holds.
   *
   * @param batch the number of scenarios in each batch but the last
   */
  record Index(
      int format,
      int stages,
      int batch,
      List<String> scenarios,
      List<Double> probabilities,
      List<Part> parts) {
    Index {
      scenarios = List.copyOf(scenarios);
      probabilities = List.copyOf(probabilities);
      parts = List.copyOf(parts);
      if (stages < 1 || batch < 1 || scenarios.size() != probabilities.size()) {
        throw new IllegalArgumentException("its index contradicts itself");
      }
    }
  }

  /** The columns of one quantity, over whole stages or by load block. */
  record Part(String name, List<String> elements, List<String> blocks) {
    static String name(Quantity quantity, boolean byBlock) {
      return quantity.id() + (byBlock ? ".blocks" : "");
    }
  }

  /**
   * One quantity of one element.
   *
   * @param block a load block; empty for the whole stage
   * @param values by scenario and stage; NaN where the policy gives none
   */
  public record Column(String element, String block, float[][] values) {}

  private record Version(int format) {}

  private final Path file;
  private final Index index;

  private ScenarioValues(Path file, Index index) {
    this.file = file;
    this.index = index;
  }

  static Path file(SimulationFolder folder) {
    return folder.path().resolve(FILE);
  }

  /** Empty for a simulation that was stored without them. */
  public static Optional<ScenarioValues> of(SimulationFolder folder) {
    Path file = file(folder);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      String text = new String(bytes(zip, INDEX), StandardCharsets.UTF_8);
      Version version = Objects.requireNonNull(new Gson().fromJson(text, Version.class));
      StoredFormat.check(file, version.format(), FORMAT);
      return Optional.of(
          new ScenarioValues(file, Objects.requireNonNull(new Gson().fromJson(text, Index.class))));
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw StoredFormat.damaged(file, e);
    }
  }

  /** The scenarios that are kept: all of them, or the first of very many. */
  public List<String> names() {
    return index.scenarios();
  }

  public double probability(int scenario) {
    return index.probabilities().get(scenario);
  }

  /** Whether a quantity is decided by load block. */
  public boolean hasBlocks(Quantity quantity) {
    return index.parts().stream().anyMatch(part -> part.name().equals(Part.name(quantity, true)));
  }

  /** A quantity's columns over whole stages, or by load block; none if it has no such. */
  public List<Column> read(Quantity quantity, boolean byBlock) {
    String name = Part.name(quantity, byBlock);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (Part part : index.parts()) {
        if (part.name().equals(name)) {
          return read(zip, part);
        }
      }
      return List.of();
    } catch (IOException | RuntimeException e) {
      throw StoredFormat.damaged(file, e);
    }
  }

  private List<Column> read(ZipFile zip, Part part) throws IOException {
    int count = names().size();
    List<Column> columns = new ArrayList<>();
    for (int k = 0; k < part.elements().size(); k++) {
      columns.add(
          new Column(
              part.elements().get(k), part.blocks().get(k), new float[count][index.stages()]));
    }
    for (int first = 0; first < count; first += index.batch()) {
      int end = Math.min(count, first + index.batch());
      FloatBuffer floats =
          ByteBuffer.wrap(bytes(zip, part.name() + "/" + first / index.batch()))
              .order(ByteOrder.LITTLE_ENDIAN)
              .asFloatBuffer();
      if (floats.remaining() != (long) columns.size() * (end - first) * index.stages()) {
        throw new EOFException();
      }
      for (Column column : columns) {
        for (int scenario = first; scenario < end; scenario++) {
          floats.get(column.values()[scenario]);
        }
      }
    }
    return columns;
  }

  /** ZipFile leaves the checksum to its user. */
  private static byte[] bytes(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("it lacks " + name);
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readAllBytes();
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.getCrc()) {
        throw new IOException("the checksum of " + name + " is wrong");
      }
      return bytes;
    }
  }
}
