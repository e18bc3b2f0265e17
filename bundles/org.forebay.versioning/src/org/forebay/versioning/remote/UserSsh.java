package org.forebay.versioning.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.RemoteSession;
import org.eclipse.jgit.transport.SshSessionFactory;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.FS;

/** Connects by the ssh program that git would use, and so with its keys, agent and known hosts. */
@NonNullByDefault({})
final class UserSsh extends SshSessionFactory {
  private final Access access;
  private SshProcess last;

  UserSsh(Access access) {
    this.access = access;
  }

  /** What the last ssh wrote to standard error; empty if none was started. */
  String said() {
    return last == null ? "" : last.said();
  }

  @Override
  public String getType() {
    return "program";
  }

  @Override
  public RemoteSession getSession(URIish uri, CredentialsProvider unused, FS fs, int timeout) {
    return new RemoteSession() {
      @Override
      public Process exec(String command, int seconds) throws IOException {
        try {
          last = new SshProcess(UserGit.start(builder(uri, command, fs), access));
          return last;
        } catch (IOException e) {
          throw new IOException("ssh could not be started. Install OpenSSH, or set GIT_SSH", e);
        }
      }

      @Override
      public void disconnect() {
        // Each command has a process of its own, which JGit ends.
      }
    };
  }

  private ProcessBuilder builder(URIish uri, String command, FS fs) {
    Optional<String> line = variable("GIT_SSH_COMMAND").or(this::configured);
    String program = line.or(() -> variable("GIT_SSH")).orElse("ssh");
    boolean putty = program.toLowerCase(Locale.ROOT).contains("plink");
    boolean graphical = variable("SSH_ASKPASS").isPresent();
    List<String> words = new ArrayList<>();
    // A question on a terminal that nobody watches would never be answered.
    if (!access.terminal() && (putty || !graphical)) {
      words.add(putty ? "-batch" : "-oBatchMode=yes");
    }
    if (uri.getPort() > 0) {
      words.addAll(List.of(putty ? "-P" : "-p", Integer.toString(uri.getPort())));
    }
    String host = uri.getHost().replaceAll("^\\[|]$", "");
    words.add(uri.getUser() == null ? host : uri.getUser() + "@" + host);
    words.add(command);
    ProcessBuilder builder;
    if (line.isPresent()) {
      builder = fs.runInShell(program, words.toArray(String[]::new));
    } else {
      words.addFirst(program);
      builder = new ProcessBuilder(words);
    }
    access.prepare(builder);
    if (!access.terminal() && graphical) {
      builder.environment().putIfAbsent("SSH_ASKPASS_REQUIRE", "force");
    }
    return builder;
  }

  private Optional<String> variable(String name) {
    return Optional.of(access.environment().getOrDefault(name, "")).filter(text -> !text.isBlank());
  }

  private Optional<String> configured() {
    try {
      return new UserGit(access).run("", "config", "--get", "core.sshCommand").map(String::strip);
    } catch (IOException noGit) {
      return Optional.empty();
    }
  }
}
