package org.forebay.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.files.BadInputException;

/**
 * Where a Spark master is.
 *
 * @param text as spark-submit takes it
 * @param addresses of a standalone master and its standbys; empty for other kinds
 */
record MasterUrl(String text, List<InetSocketAddress> addresses) {
  /** Spark itself would go on trying for a minute. */
  static final Duration PATIENCE = Duration.ofSeconds(8);

  private static final String STANDALONE = "spark://";
  private static final Pattern ADDRESS =
      Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:]+]):(\\d{1,5})");
  private static final Pattern OTHER =
      Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})])?|yarn|k8s://\\S+");
  private static final byte STREAM_REQUEST = 6;

  static MasterUrl parse(String text) {
    if (OTHER.matcher(text).matches()) {
      return new MasterUrl(text, List.of());
    }
    List<InetSocketAddress> addresses = new ArrayList<>();
    String list = text.startsWith(STANDALONE) ? text.substring(STANDALONE.length()) : "";
    for (String each : list.split(",", -1)) {
      Matcher address = ADDRESS.matcher(each);
      int port = address.matches() ? Integer.parseInt(address.group(2)) : 0;
      if (port < 1 || port > 65_535) {
        throw new BadInputException(
            "",
            "option " + Cluster.OPTION,
            "must be spark://HOST:PORT, local[N], yarn, k8s://URL or none, not \"" + text + "\"");
      }
      addresses.add(InetSocketAddress.createUnresolved(address.group(1), port));
    }
    return new MasterUrl(text, addresses);
  }

  /** Whether the driver runs the tasks itself. */
  boolean isLocal() {
    return text.startsWith("local");
  }

  /** Whether the master is reached through loopback, so that the driver needs no other address. */
  boolean onLoopback() {
    return isLocal()
        || !addresses.isEmpty()
            && addresses.stream()
                .allMatch(each -> each.getHostString().matches("localhost|127(\\.\\d+){3}"));
  }

  /**
   * Bad input if it is a standalone master and none of its addresses answers.
   *
   * @param mayEncrypt whether the master may use TLS, and so hang up on a plain question
   */
  void requireAnswer(Duration patience, boolean mayEncrypt) {
    String fault = "";
    for (InetSocketAddress address : addresses) {
      Optional<String> found = fault(address, (int) patience.toMillis(), mayEncrypt);
      if (found.isEmpty()) {
        return;
      }
      fault = found.get();
    }
    if (!fault.isEmpty()) {
      throw new BadInputException(
          ("The Spark master %s does not answer: %s. %s, or use --cluster none to work on this"
                  + " machine.")
              .formatted(
                  text,
                  fault,
                  onLoopback()
                      ? "Start a trial cluster with: forebay cluster start"
                      : "Check the address and that the master runs"));
    }
  }

  private static Optional<String> fault(InetSocketAddress address, int millis, boolean mayEncrypt) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(address.getHostString(), address.getPort()), millis);
      socket.setSoTimeout(millis);
      socket.getOutputStream().write(question());
      // Spark's frames begin with a length of 8 bytes; a TLS alert with a control character.
      int first = socket.getInputStream().read();
      if (first == 0 || mayEncrypt && first < ' ') {
        return Optional.empty();
      }
      return Optional.of(
          first < 0
              ? "it hung up"
              : "another kind of server has that port, perhaps the master's web page");
    } catch (UnknownHostException e) {
      return Optional.of("no host has that name");
    } catch (SocketTimeoutException e) {
      return Optional.of("there was no reply in time");
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT));
    }
  }

  /** Asks for a stream that does not exist, which a live Spark process refuses at once. */
  private static byte[] question() {
    byte[] name = "/forebay-is-the-master-there".getBytes(StandardCharsets.US_ASCII);
    ByteBuffer frame = ByteBuffer.allocate(Long.BYTES + 1 + Integer.BYTES + name.length);
    return frame
        .putLong(frame.capacity())
        .put(STREAM_REQUEST)
        .putInt(name.length)
        .put(name)
        .array();
  }
}
