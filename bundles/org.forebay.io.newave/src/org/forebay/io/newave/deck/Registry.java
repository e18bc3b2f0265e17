package org.forebay.io.newave.deck;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Values;

/** hidr.dat: little-endian records of 792 bytes, or of 832 where two polynomials are doubles. */
final class Registry {
  private static final int SHORT = 792;
  private static final int LONG = 832;
  private static final int NAME_BYTES = 12;
  private static final int TAILRACE_CURVES = 6;

  private final String file;
  private final ByteBuffer bytes;
  private final int size;

  Registry(String file, byte[] content) {
    this.file = file;
    bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    size = names(LONG) > names(SHORT) ? LONG : SHORT;
    if (content.length == 0 || content.length % size != 0) {
      throw new BadInputException(
          file,
          "byte " + content.length,
          "the file is truncated: it ends inside record "
              + (content.length / size + 1)
              + ", and records have "
              + size
              + " bytes");
    }
  }

  int recordBytes() {
    return size;
  }

  /** The share of records that would start with a name or blanks, were they of this size. */
  private double names(int recordSize) {
    return IntStream.range(0, bytes.limit() / recordSize)
        .mapToDouble(k -> isText(k * recordSize) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private boolean isText(int at) {
    return IntStream.range(at, at + NAME_BYTES)
        .allMatch(k -> Byte.toUnsignedInt(bytes.get(k)) >= ' ');
  }

  Registration plant(int code, String name) {
    int at = (code - 1) * size;
    String place = "record " + code + " (" + name + "), byte " + at;
    if (at >= bytes.limit()) {
      throw new BadInputException(
          file, place, "the file is truncated: it has only " + bytes.limit() / size + " records");
    }
    if (new String(bytes.array(), at, NAME_BYTES, StandardCharsets.ISO_8859_1).trim().isEmpty()) {
      throw new BadInputException(
          file, place, "the record is empty, yet the configuration has this plant");
    }
    Registration plant = read(at);
    double sum =
        plant.level(plant.maxHm3)
            + plant.areaKm2(1)
            + plant.productivity(1)
            + plant.tailraceM
            + plant.availability()
            + plant.referenceHm3;
    if (!Double.isFinite(sum)
        || !(plant.minHm3 >= 0 && plant.minHm3 <= plant.maxHm3)
        || plant.groups < 0
        || plant.groups > Registration.GROUPS) {
      throw new BadInputException(
          file, place, "the record is damaged: its volumes, levels or units are not possible");
    }
    return plant;
  }

  private Registration read(int at) {
    Registration plant = new Registration();
    plant.minHm3 = bytes.getFloat(at + 40);
    plant.maxHm3 = bytes.getFloat(at + 44);
    plant.forebay =
        Values.from(
            5,
            k -> size == LONG ? bytes.getDouble(at + 64 + 8 * k) : bytes.getFloat(at + 64 + 4 * k));
    plant.area =
        Values.from(
            5,
            k ->
                size == LONG ? bytes.getDouble(at + 104 + 8 * k) : bytes.getFloat(at + 84 + 4 * k));
    int rest = at + size - SHORT;
    Arrays.setAll(plant.evaporationMm, m -> bytes.getInt(rest + 104 + 4 * m));
    plant.groups = bytes.getInt(rest + 152);
    Arrays.setAll(plant.units, g -> bytes.getInt(rest + 156 + 4 * g));
    Arrays.setAll(plant.unitMw, g -> bytes.getFloat(rest + 176 + 4 * g));
    Arrays.setAll(plant.unitFlow, g -> bytes.getInt(rest + 516 + 4 * g));
    plant.specificProductivity = bytes.getFloat(rest + 536);
    plant.loss = bytes.getFloat(rest + 540);
    plant.tailraceM = bytes.getFloat(rest + 692);
    for (int k = 0; k < Math.min(TAILRACE_CURVES, bytes.getInt(rest + 544)); k++) {
      int first = rest + 548 + 20 * k;
      Values curve = Values.from(5, power -> bytes.getFloat(first + 4 * power));
      if (curve.stream().allMatch(Double::isFinite) && curve.stream().anyMatch(term -> term != 0)) {
        plant.tailraces.put((double) bytes.getFloat(rest + 668 + 4 * k), curve);
      }
    }
    plant.spillRaisesTailrace = bytes.getInt(rest + 696) != 0;
    plant.minFlow = bytes.getInt(rest + 708);
    plant.forcedOutagePercent = bytes.getFloat(rest + 724);
    plant.plannedOutagePercent = bytes.getFloat(rest + 728);
    plant.lossInPercent = bytes.getInt(rest + 732) == 1;
    plant.referenceHm3 = bytes.getFloat(rest + 787);
    plant.monthlyRegulation = bytes.get(rest + 791) == 'M';
    return plant;
  }
}
