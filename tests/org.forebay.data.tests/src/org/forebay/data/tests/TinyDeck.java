package org.forebay.data.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A NEWAVE deck small enough to solve by hand: October to December 2030, undiscounted, in blocks of
 * a quarter and three quarters. EAST has a load of 150 MW, the empty reservoir ALDER (1000 hm3, 50
 * m3/s), the run-of-river BIRCH (20 m3/s) and CHEAP at 10 a MWh. WEST has a load of 100 MW and DEAR
 * at 100. Each m3/s gives 1 MW.
 */
final class TinyDeck {
  private final Map<String, String> text = new TreeMap<>();
  private final Map<Integer, String> settings =
      new HashMap<>(Map.of(4, "1", 6, "10", 7, "2030", 21, "1931", 22, "1", 40, "1"));
  private String minimumExchange = "";
  private String nonSimulated = "";
  private boolean varied;

  TinyDeck() {
    String plant = " %4d %-12s %4d     0    1   0.00   EX      1     1931     1950\n";
    file("confhd", headings(2) + plant.formatted(1, "ALDER", 1) + plant.formatted(2, "BIRCH", 2));
    file("ree", headings(3) + "   1 HILLS          1\n 999\n");
    file("modif", headings(2));
    file(
        "conft",
        headings(2)
            + "    1 CHEAP             1     EX      1\n    2 DEAR              2     EX      2\n");
    file("term", headings(2) + "   1 CHEAP          300. 100.\n   2 DEAR           300. 100.\n");
    file(
        "clast",
        headings(2)
            + "    1 CHEAP        Gas          10.00\n    2 DEAR         Oil         100.00\n 9999\n");
    file(
        "patamar",
        headings(2)
            + "  2\n"
            + headings(3)
            + "2030"
            + "  0.2500".repeat(12)
            + "\n    "
            + "  0.7500".repeat(12)
            + "\n");
    file(
        "penalid",
        headings(2)
            + " VAZMIN         400.00\n VAZMAX         200.00\n TURBMN         300.00                1\n GHMIN          500.00                1\n DESVIO        3100.00\n");
  }

  static String headings(int count) {
    return " XXXX\n".repeat(count);
  }

  private static String year(int mw) {
    return "2030   " + "%6d. ".formatted(mw).repeat(12) + "\n";
  }

  TinyDeck file(String stem, String content) {
    text.put(stem + ".dat", content);
    return this;
  }

  /** Sets a line of dger.dat. */
  TinyDeck set(int line, String value) {
    settings.put(line, value);
    return this;
  }

  /** Adds a record of modif.dat for ALDER. */
  TinyDeck modify(String line) {
    return file("modif", text.get("modif.dat") + " USINA      1\n " + line + "\n");
  }

  TinyDeck withdrawal(int flow) {
    return set(41, "1")
        .file(
            "dsvagua", headings(2) + "2030    1" + "%6d.".formatted(-flow).repeat(12) + "\n9999\n");
  }

  TinyDeck minimumExchange(int toWest, int toEast) {
    minimumExchange = "   1   2               1\n" + year(toWest) + "\n" + year(toEast);
    return this;
  }

  TinyDeck windInEast(int mw) {
    nonSimulated = "   1    1  EOL\n" + year(mw);
    return this;
  }

  /** 30% of the stored energy at 1000 a MWh; type 1 is settled in December. */
  TinyDeck curve(int type) {
    return set(43, "1")
        .file(
            "curva",
            headings(1)
                + "   "
                + type
                + "  12   0\n"
                + headings(2)
                + "   1       1000.00\n 999\n"
                + headings(3)
                + "   1\n2030 "
                + "  30.0".repeat(12)
                + "\n9999\n");
  }

  /** Gives the flows chance, and the lake a level and an area that follow its volume. */
  TinyDeck varied() {
    varied = true;
    return this;
  }

  Path write(Path folder) throws IOException {
    file(
        "dger",
        "Tiny\n"
            + IntStream.rangeClosed(2, 67)
                .mapToObj(
                    line ->
                        "%-21s%4s\n"
                            .formatted(
                                line == 67 ? "REST. DEFL. MAXIMA" : "SETTING",
                                settings.getOrDefault(line, "0")))
                .collect(Collectors.joining()));
    String tiers = " 0 3000.00    0.00    0.00    0.00 1.000\n";
    file(
        "sistema",
        headings(3)
            + "   1\n"
            + headings(3)
            + "   1 EAST       "
            + tiers
            + "   2 WEST       "
            + tiers
            + " 999\n"
            + headings(3)
            + "   1   2               0\n"
            + year(200)
            + "\n"
            + year(200)
            + minimumExchange
            + " 999\n"
            + headings(3)
            + "   1\n"
            + year(150)
            + "   2\n"
            + year(100)
            + " 999\n"
            + headings(3)
            + nonSimulated
            + " 999\n");
    Files.createDirectories(folder);
    for (var file : text.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Files.write(folder.resolve("hidr.dat"), registry());
    Files.write(folder.resolve("vazoes.dat"), flows());
    return folder;
  }

  private byte[] registry() {
    ByteBuffer bytes = ByteBuffer.allocate(2 * 792).order(ByteOrder.LITTLE_ENDIAN);
    for (int at : new int[] {0, 792}) {
      bytes.put(at, "PLANT       ".getBytes(StandardCharsets.US_ASCII));
      bytes.putFloat(at + 64, 128).putFloat(at + 536, 1f / 128);
      bytes.putInt(at + 152, 1).putInt(at + 156, 1).putFloat(at + 176, 200).putInt(at + 516, 200);
    }
    bytes.putFloat(44, 1000).put(791, (byte) 'M');
    if (varied) {
      bytes.putFloat(64, 100).putFloat(68, 0.05f).putFloat(88, 0.5f);
      IntStream.range(0, 12).forEach(month -> bytes.putInt(104 + 4 * month, 100));
    }
    return bytes.array();
  }

  private byte[] flows() {
    ByteBuffer bytes = ByteBuffer.allocate(4 * 320 * 240).order(ByteOrder.LITTLE_ENDIAN);
    Random random = new Random(3);
    for (int month = 0; month < 240; month++) {
      bytes.putInt(4 * 320 * month, varied ? random.nextInt(20, 140) : 50);
      bytes.putInt(4 * 320 * month + 4, varied ? random.nextInt(10, 40) : 20);
    }
    return bytes.array();
  }
}
