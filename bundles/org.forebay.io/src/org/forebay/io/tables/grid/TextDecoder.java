package org.forebay.io.tables.grid;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Turns the bytes of a text file into text. */
public final class TextDecoder {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 512;

  private TextDecoder() {}

  /** UTF-16 or UTF-8, with or without a byte-order mark; what is neither is Windows-1252. */
  public static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return new String(bytes, 3, bytes.length - 3, StandardCharsets.UTF_8);
    }
    if (mostlyZero(bytes, 0) != mostlyZero(bytes, 1)) {
      return new String(
          bytes, mostlyZero(bytes, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return mostlyUtf8(bytes);
  }

  /** An edit in another program can leave a Windows letter or two in a UTF-8 file. */
  private static String mostlyUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int stray = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS));
      stray++;
    }
    int continuations = bytes.length - out.position();
    return stray <= continuations ? out.flip().toString() : new String(bytes, WINDOWS);
  }

  static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
  }

  // In UTF-16, every other byte of digits and Latin letters is zero.
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    return IntStream.range(0, pairs).filter(i -> bytes[2 * i + parity] == 0).count() * 2 > pairs;
  }
}
