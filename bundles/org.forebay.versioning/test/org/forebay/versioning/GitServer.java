package org.forebay.versioning;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Git's own web server program, on loopback, behind a check of one user's password. */
final class GitServer implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
  private final Path repositories;
  volatile String login;

  GitServer(Path repositories, String login) throws IOException {
    this.repositories = repositories;
    this.login = login;
    Thread.ofPlatform().daemon().start(this::serve);
  }

  String host() {
    return "127.0.0.1:" + listener.getLocalPort();
  }

  private void serve() {
    while (!listener.isClosed()) {
      try (Socket client = listener.accept()) {
        answer(client.getInputStream(), client.getOutputStream());
      } catch (IOException closed) {
        // The test has ended, or its client has gone.
      }
    }
  }

  private static String line(InputStream in) throws IOException {
    var text = new StringBuilder();
    for (int next; (next = in.read()) >= 0 && next != '\n'; ) {
      text.append((char) next);
    }
    return text.toString().strip();
  }

  private void answer(InputStream in, OutputStream out) throws IOException {
    String[] request = line(in).split("[ ?]");
    Map<String, String> headers = new HashMap<>();
    for (String header; !(header = line(in)).isEmpty(); ) {
      String[] parts = header.split(": *", 2);
      headers.put(parts[0].toLowerCase(Locale.ROOT), parts[1]);
    }
    byte[] body = in.readNBytes(Integer.parseInt(headers.getOrDefault("content-length", "0")));
    String wanted = "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    if (!wanted.equals(headers.get("authorization"))) {
      out.write("HTTP/1.0 401 No\r\nWWW-Authenticate: Basic realm=\"t\"\r\n\r\n".getBytes(UTF_8));
      return;
    }
    var builder = new ProcessBuilder("git", "http-backend");
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder
        .environment()
        .putAll(
            Map.of(
                "GIT_PROJECT_ROOT",
                repositories.toString(),
                "GIT_HTTP_EXPORT_ALL",
                "1",
                "REMOTE_USER",
                "planner",
                "REQUEST_METHOD",
                request[0],
                "PATH_INFO",
                request[1],
                "QUERY_STRING",
                request.length > 3 ? request[2] : "",
                "CONTENT_TYPE",
                headers.getOrDefault("content-type", ""),
                "HTTP_GIT_PROTOCOL",
                headers.getOrDefault("git-protocol", ""),
                "HTTP_CONTENT_ENCODING",
                headers.getOrDefault("content-encoding", "")));
    Process backend = builder.start();
    try (OutputStream input = backend.getOutputStream()) {
      input.write(body);
    }
    String reply = new String(backend.getInputStream().readAllBytes(), ISO_8859_1);
    String status = reply.startsWith("Status: ") ? reply.substring(8, 11) : "200";
    out.write(("HTTP/1.0 " + status + " Done\r\n" + reply).getBytes(ISO_8859_1));
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
