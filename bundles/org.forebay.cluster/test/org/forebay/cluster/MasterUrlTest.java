package org.forebay.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.forebay.files.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterUrlTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "master:7077",
        "spark://master",
        "spark://master:0",
        "spark://master:70000",
        "spark://a:1,",
        "http://master:8080",
        "local[0]",
        "--conf"
      })
  void aWrongUrlIsRefusedWithTheRightForms(String text) {
    String message = assertThrows(BadInputException.class, () -> MasterUrl.parse(text)).reason();
    assertTrue(message.contains("spark://HOST:PORT") && message.contains(text), message);
  }

  @Test
  void onlyAMasterOnThisMachineKeepsTheDriverOnLoopback() {
    assertTrue(MasterUrl.parse("spark://localhost:7077").onLoopback());
    assertTrue(MasterUrl.parse("local[*]").onLoopback());
    assertTrue(MasterUrl.parse("local[*]").isLocal());
    assertFalse(MasterUrl.parse("spark://localhost:7077").isLocal());
    assertFalse(MasterUrl.parse("spark://127.0.0.1:7077,standby:7077").onLoopback());
    assertFalse(MasterUrl.parse("yarn").onLoopback());
  }

  @Test
  void aSilentServerIsNoMaster() throws IOException {
    try (ServerSocket server = listening()) {
      assertTrue(fault(server, Duration.ofMillis(50), false).contains("no reply in time"));
    }
  }

  @Test
  void onlySparksOwnReplyCounts() throws IOException {
    assertEquals("", faultAfter(new byte[8], false));
    assertTrue(faultAfter(new byte[] {'H', 'T', 'T', 'P'}, true).contains("web page"));
    assertTrue(faultAfter(new byte[0], false).contains("hung up"));
    assertEquals("", faultAfter(new byte[0], true));
  }

  private static String faultAfter(byte[] reply, boolean mayEncrypt) throws IOException {
    try (ServerSocket server = listening()) {
      CompletableFuture.runAsync(() -> answer(server, reply), work -> new Thread(work).start());
      return fault(server, Duration.ofMinutes(1), mayEncrypt);
    }
  }

  private static void answer(ServerSocket server, byte[] reply) {
    try (Socket socket = server.accept()) {
      socket.getOutputStream().write(reply);
      socket.shutdownOutput();
      socket.getInputStream().transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ServerSocket listening() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getByName(Spark.LOOPBACK));
  }

  private static String fault(ServerSocket server, Duration patience, boolean mayEncrypt) {
    try {
      MasterUrl.parse("spark://127.0.0.1:" + server.getLocalPort())
          .requireAnswer(patience, mayEncrypt);
      return "";
    } catch (BadInputException e) {
      return e.reason();
    }
  }
}
