package org.forebay.io.newave;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small deck, July 2020 to December 2022. ALTA feeds MEDIA in one REE; their fictitious twins
 * lead on to BAIXA in another, as does NOVA, which is built in 2021. Every forebay is 100 + 0.01 x
 * volume.
 */
final class SampleDeck {
  final Map<String, String> text = new TreeMap<>();
  byte[] registry = registry(792);
  byte[] flows = flows(320);

  SampleDeck() {
    general();
    hydro();
    thermal();
    market();
  }

  /** Replaces text that must be there. */
  SampleDeck edit(String file, String old, String replacement) {
    assertTrue(text.get(file).contains(old), old);
    text.put(file, text.get(file).replace(old, replacement));
    return this;
  }

  /** Sets a line of dger.dat. */
  SampleDeck set(int line, int value) {
    text.put(
        "dger.dat",
        text.get("dger.dat")
            .replaceFirst(
                "SETTING " + line + " +\\S+\\(", format("%-21s%4d(", "SETTING " + line, value)));
    return this;
  }

  /** Adds a line to dger.dat, as later versions do. */
  SampleDeck set(String label, int value) {
    text.put("dger.dat", text.get("dger.dat") + format("%-21s%4d\n", label, value));
    return this;
  }

  /** Adds the files that dger.dat can switch on, and dates for the REEs. */
  SampleDeck withRules() {
    Stream.of(37, 43, 47, 55, 57, 64).forEach(line -> set(line, 1));
    set(61, 2)
        .edit("ree.dat", "SERRA          1", "SERRA          1   1 2021")
        .edit("ree.dat", "VALE           2", "VALE           2  11 2020");
    String curve = "2020 " + "  20.0".repeat(12) + "\n2021 " + "  25.0".repeat(11) + "  10.0\n";
    text.put(
        "curva.dat",
        headers(1)
            + "   1  11   1\n"
            + headers(2)
            + "   1       1000.00\n   2       2000.00\n 999\n"
            + headers(3)
            + "   1\n"
            + curve
            + "   2\n"
            + curve
            + "9999\n");
    text.put(
        "agrint.dat",
        headers(3)
            + "   1   1   2  1.0000\n   1   1  11  1.0000\n   2   1   2  0.5000\n 999\n"
            + headers(3)
            + "   1   8 2020  9 2020    120.     80.  A REMARK\n   1  12 2021             60.     60.\n   2   7 2020             65.     45.\n 999\n");
    text.put(
        "re.dat",
        headers(2)
            + "  1     1   2\n  2     5\n  3     2   5\n999\n"
            + headers(2)
            + "  1  7 2020  8 2020 0  300.50         A REMARK\n  2  9 2020  9 2020 2  100.00\n  3  7 2020 12 2021 0 5000.00\n999\n");
    text.put(
        "ghmin.dat",
        headers(2)
            + "  5   8 2020  0   150.0\n  5   3 2021  1    50.0\n  5   6 POS   0    70.0\n999\n");
    text.put(
        "adterm.dat",
        headers(2)
            + "    1  GAS           2\n"
            + " ".repeat(24)
            + "    100.00       60.00\n"
            + " ".repeat(24)
            + "     10.00       10.00\n 9999\n");
    String losses =
        "    " + ".0200 ".repeat(12) + "\n" + " ".repeat(14) + ".0100 ".repeat(12) + "\n";
    text.put(
        "loss.dat",
        headers(2)
            + " 0001\n      2020"
            + losses
            + " 9999\n"
            + (headers(2) + " 9999\n").repeat(2)
            + headers(2)
            + " 0001 0002\n      2020"
            + losses
            + "      2021"
            + losses
            + " 9999\n");
    text.put(
        "cvar.dat",
        text.get("cvar.dat")
            + headers(2)
            + "2020 "
            + "    0.0".repeat(12)
            + "\n2021 "
            + "   50.0".repeat(12)
            + "\n9999 "
            + "   40.0".repeat(12)
            + "\n"
            + headers(2)
            + "2020 "
            + "   10.0".repeat(12)
            + "\n2021 "
            + "    0.0".repeat(12)
            + "\nPOS  "
            + "   30.0".repeat(12)
            + "\n");
    return this;
  }

  Path write(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (var file : text.entrySet()) {
      Files.writeString(
          folder.resolve(file.getKey()), file.getValue(), StandardCharsets.ISO_8859_1);
    }
    Files.write(folder.resolve("hidr.dat"), registry);
    Files.write(folder.resolve("vazoes.dat"), flows);
    return folder;
  }

  /** The natural flow of a gauge in a month counted from January 1931. */
  static int flow(int gauge, int month) {
    int wet = new Random(month / 3 * 7919L).nextInt(60) + 5 * (month % 12);
    return switch (gauge) {
      case 1 -> 100 + wet;
      case 2 -> 130 + wet + month % 7;
      case 5 -> 300 + 2 * wet;
      case 6 -> 40 + month % 11;
      default -> gauge % 3 == 0 ? 0 : 1000 + gauge;
    };
  }

  /** 1931 to 1950, and a provisional 1951 that ends in March. */
  static byte[] flows(int gauges) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * gauges * 12 * 21).order(ByteOrder.LITTLE_ENDIAN);
    for (int k = 0; k < gauges * (12 * 20 + 3); k++) {
      bytes.putInt(flow(k % gauges + 1, k / gauges));
    }
    return bytes.array();
  }

  static byte[] registry(int size) {
    ByteBuffer bytes = ByteBuffer.allocate(320 * size).order(ByteOrder.LITTLE_ENDIAN);
    for (int code = 1; code <= 320; code++) {
      int at = (code - 1) * size;
      int rest = at + size - 792;
      bytes.put(
          at,
          format("%-12s", code <= 6 ? "PLANT " + code : "").getBytes(StandardCharsets.US_ASCII));
      bytes.putInt(at + 12, 200 + code).putFloat(at + 40, 1000).putFloat(at + 44, 3000);
      if (size == 792) {
        bytes.putFloat(at + 64, 100).putFloat(at + 68, 0.01f).putFloat(at + 84, 26.784f);
      } else {
        bytes.putDouble(at + 64, 100).putDouble(at + 72, 0.01f).putDouble(at + 104, 26.784f);
      }
      bytes.putInt(rest + 104 + 4 * 6, 200).putInt(rest + 152, 1).putInt(rest + 156, 2);
      bytes.putFloat(rest + 176, 150).putInt(rest + 516, 100).putFloat(rest + 536, 0.01f);
      bytes.putFloat(rest + 540, 10).putInt(rest + 732, code == 1 ? 1 : 2).putFloat(rest + 692, 40);
      bytes.putInt(rest + 708, 20).putFloat(rest + 724, 10).putFloat(rest + 787, 2500);
      bytes.put(rest + 791, (byte) (code == 2 || code == 4 ? 'D' : 'M'));
    }
    return bytes.array();
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String headers(int count) {
    return "XXXX header\n".repeat(count);
  }

  private static String years(double mw) {
    return "2020   "
        + " ".repeat(48)
        + format("%6.0f. ", mw).repeat(6)
        + "\n2021   "
        + format("%7.0f ", mw).repeat(12)
        + "\n";
  }

  private void general() {
    Map<Integer, String> values =
        new HashMap<>(
            Map.of(4, "2", 6, "7", 7, "2020", 9, "1", 21, "1931", 26, "12.0", 34, "2", 63, "0"));
    Stream.of(32, 35, 36, 37, 38, 43, 47, 55, 57, 60, 64).forEach(line -> values.put(line, "0"));
    StringBuilder dger = new StringBuilder("Pequeno caso, março\n");
    for (int line = 2; line <= 66; line++) {
      dger.append(
          format("%-21s%4s(a remark)\n", "SETTING " + line, values.getOrDefault(line, "1")));
    }
    text.put("dger.dat", dger.toString());
    text.put("cvar.dat", headers(2) + "        25.0   35.0\n");
    text.put(
        "penalid.dat",
        headers(2)
            + " VAZMIN        3600.00                1\n DESVIO        5001.00\n TURBMX        3600.00\n");
    text.put("agrint.dat", headers(1));
  }

  private void hydro() {
    String plant = " %4d %-12s %4d  %4d %4d %6.2f   %s      %d     1931     1950\n";
    text.put("ree.dat", headers(3) + "   1 SERRA          1\n   2 VALE           2\n 999\n");
    text.put(
        "confhd.dat",
        headers(2)
            + format(plant, 1, "ALTA", 1, 2, 1, 50.0, "EX", 1)
            + format(plant, 2, "MÉDIA", 2, 0, 1, 0.0, "EX", 0)
            + format(plant, 3, "FICT.ALTA", 1, 4, 2, 50.0, "EX", 0)
            + format(plant, 4, "FICT.MEDIA", 2, 5, 2, 0.0, "EX", 0)
            + format(plant, 5, "BAIXA", 5, 0, 2, 100.0, "EX", 1)
            + format(plant, 6, "NOVA", 6, 5, 2, 0.0, "NE", 0));
    text.put(
        "modif.dat",
        headers(2)
            + """
         USINA      1                               ALTA
         VAZMIN     30
         VMAXT    12 2020  75.000 '%'
         VMAXT     3 2021 100.000 '%'
         VAZMINT   1 2021   35.00
         VAZMINT   1  POS   33.00
         VAZMAXT   1 2021  900.00
         VMINP     1 2021   10.00 '%'
         USINA      5                               BAIXA
         NUMMAQ     4  1
         CFUGA     1 2021  50.000
        """);
    text.put(
        "exph.dat",
        headers(3)
            + """
           6 NOVA          1/2021       2     90.0
                                                     4/2021  150.0   1  1
                                                     6/2021  150.0   2  1
        9999
        """);
    text.put(
        "dsvagua.dat",
        headers(2)
            + "2020    1"
            + "  -1.50".repeat(12)
            + "    1\n2020    1"
            + "  -0.25".repeat(12)
            + "    1\n9999\n");
    StringBuilder recent = new StringBuilder(headers(3));
    for (int gauge : new int[] {1, 2, 5, 6}) {
      recent.append(format(" %4d %12s", gauge, ""));
      IntStream.range(0, 12)
          .forEach(month -> recent.append(format("%10.2f", (double) flow(gauge, month))));
      recent.append('\n');
    }
    text.put("vazpast.dat", recent.toString());
  }

  private void thermal() {
    text.put(
        "conft.dat",
        headers(2)
            + "    1 GAS               1     EX      1\n    2 ALTA              2     NE      2\n");
    text.put(
        "term.dat",
        headers(2)
            + "   1 GAS            200. 100.   10.00  20.00"
            + " 050.00".repeat(12)
            + "  40.00\n"
            + "   2 ALTA             0. 100.    0.00   0.00\n");
    text.put(
        "clast.dat",
        headers(2)
            + "    1 GAS          Gas         100.00  110.00\n    2 ALTA         Oleo        500.00  500.00\n 9999\n"
            + headers(2)
            + "    1    250.00  08 2020  09 2020  GAS\n");
    text.put(
        "expt.dat",
        headers(2)
            + "   2 POTEF    80.00  3 2021          ALTA\n   2 FCMAX    50.00  5 2021  5 2021\n");
    text.put(
        "manutt.dat",
        headers(2) + "13COMPANY          1GAS               1 16092020  15    100.00\n");
  }

  private void market() {
    text.put(
        "sistema.dat",
        headers(3)
            + "   1\n"
            + headers(3)
            + "   1 NORTE       0 5000.00    0.00    0.00    0.00 1.000 0.000 0.000 0.000\n"
            + " 2   SUL         0 5000.00    0.00    0.00    0.00 1.000 0.000 0.000 0.000\n"
            + "  11 NOFICT1     1\n 999\n"
            + headers(3)
            + "   1   2               0\n"
            + years(100)
            + "\n"
            + years(99999)
            + " 999\n"
            + headers(3)
            + "   1\n"
            + years(400)
            + "POS    "
            + "    450 ".repeat(12)
            + "\n   2\n"
            + years(200)
            + " 999\n"
            + headers(3)
            + "   1    1  PCH\n"
            + years(40)
            + "   2    1  EOL\n"
            + years(190)
            + " 999\n");
    text.put("c_adic.dat", headers(2) + "   1  NORTE\n" + years(10) + " 999\n");
    String durations = "  0.2500".repeat(12) + "\n    " + "  0.7500".repeat(12) + "\n";
    String rows = " 1.3000".repeat(12) + "\n       " + " 0.9000".repeat(12) + "\n";
    String factors = "   2020" + rows + "   2021" + rows;
    text.put(
        "patamar.dat",
        headers(2)
            + "  2\n"
            + headers(3)
            + "2020"
            + durations
            + "2021"
            + durations
            + headers(4)
            + "   1\n"
            + factors
            + "   2\n"
            + factors
            + "9999\n"
            + headers(5)
            + "   1   2\n"
            + factors);
  }
}
