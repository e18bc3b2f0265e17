package org.forebay.versioning.remote;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.jgit.errors.NoRemoteRepositoryException;
import org.eclipse.jgit.errors.NotSupportedException;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.Transport;
import org.forebay.engine.EngineFailure;
import org.forebay.files.BadInputException;

/** A repository elsewhere. Its failures carry no cause, whose text might show a secret. */
public record Remote(Address address, Access access) {
  /** Of silence from a server. Ssh has no limit, since it may be waiting for the user. */
  private static final int PATIENCE_SECONDS = 120;

  /** Something done over a connection. */
  public interface Exchange<T> {
    T over(Transport transport, ProgressMonitor monitor) throws IOException;
  }

  /** Only the address is used, so no setting of {@code local} can name a program to run. */
  public <T> T use(Repository local, Exchange<T> exchange) throws IOException {
    var credentials = new HelperCredentials(access);
    var program = new UserSsh(access);
    var monitor =
        new EmptyProgressMonitor() {
          @Override
          public boolean isCancelled() {
            return access.cancelled().getAsBoolean();
          }
        };
    try (Transport transport = Transport.open(local, address.uri())) {
      transport.setCredentialsProvider(credentials);
      if (transport instanceof SshTransport ssh) {
        ssh.setSshSessionFactory(program);
      } else if (address.uri().isRemote()) {
        transport.setTimeout(PATIENCE_SECONDS);
      }
      T result = exchange.over(transport, monitor);
      requireNotCancelled();
      credentials.accepted();
      return result;
    } catch (TransportException | NotSupportedException e) {
      requireNotCancelled();
      if (credentials.fault().isPresent()) {
        throw new EngineFailure(address + ": " + credentials.fault().get(), null);
      }
      if (e instanceof NoRemoteRepositoryException && !address.isSsh()) {
        throw new BadInputException(
            address.toString(), "", "there is no git repository there, or none that you may read");
      }
      throw new EngineFailure(address + ": " + explain(e, tidy(program.said())), null);
    }
  }

  private void requireNotCancelled() {
    if (access.cancelled().getAsBoolean()) {
      throw new CancellationException("Cancelled. The project's files are as they were.");
    }
  }

  private String explain(Exception failure, String bySsh) {
    if (!bySsh.isEmpty()) {
      boolean question = bySsh.contains("Permission denied") || bySsh.contains("Host key");
      return question && !access.terminal()
          ? bySsh
              + ". Here ssh cannot ask you anything: connect once from a terminal to accept a new"
              + " host, and give your key to ssh-agent"
          : bySsh;
    }
    // JGit puts the address first, and what the network said in the last cause.
    String first = String.valueOf(failure.getMessage()).replace(address.uri() + ": ", "");
    Throwable root = failure;
    while (root.getCause() instanceof Throwable cause) {
      root = cause;
    }
    String last = Objects.toString(root.getMessage(), "").replace(address.uri() + ": ", "");
    return tidy(first.contains(last) ? first : first + " (" + last + ")");
  }

  /** What a server said, as one line that is fit to be shown. */
  public static String tidy(String said) {
    return Address.withoutSecrets(said)
        .replaceAll("[\\p{Cc}\\s]+", " ")
        .replaceAll("^ |[ .]+$", "");
  }
}
