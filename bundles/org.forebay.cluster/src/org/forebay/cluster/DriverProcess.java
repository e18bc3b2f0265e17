package org.forebay.cluster;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.forebay.cluster.wire.Message;

/** The Spark driver as a child process. It ends by itself when this process does. */
final class DriverProcess implements AutoCloseable {
  private static final int STOP_SECONDS = 10;

  private final Process process;
  private final Path log;

  /** Pipes block, so the caller stays free to notice a cancellation. */
  private final ExecutorService pipes =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().name("Forebay Spark driver").daemon().factory());

  private boolean greeted;
  private boolean keepLog;

  DriverProcess(ProcessBuilder command) throws IOException {
    log = Files.createTempFile("forebay-spark-", ".log");
    process = command.redirectError(log.toFile()).start();
  }

  static DriverProcess start(MasterUrl master) throws IOException {
    Optional<Path> trial = TrialCluster.ofUser().settingsFor(master);
    Spark spark = trial.isPresent() ? Spark.find().fromMaven() : Spark.find();
    spark.requireDriver();
    return new DriverProcess(
        spark.submit(
            master,
            trial.isPresent() ? List.of("--properties-file", trial.get().toString()) : List.of()));
  }

  /** Sends messages, the last of them a job, and waits; {@code interrupt} may throw meanwhile. */
  Message.Done exchange(List<Message> messages, Runnable interrupt) throws IOException {
    Future<Message> reply = pipes.submit(() -> converse(messages));
    while (true) {
      try {
        Message message = reply.get(100, TimeUnit.MILLISECONDS);
        if (message instanceof Message.Failed failed) {
          throw failure(failed.reason());
        }
        return (Message.Done) message;
      } catch (TimeoutException e) {
        interrupt.run();
      } catch (ExecutionException e) {
        throw failure("the Spark driver " + ending(e.getCause()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new ClusterException("the wait for the cluster was interrupted");
      }
    }
  }

  private Message converse(List<Message> messages) throws IOException {
    if (!greeted) {
      String version = greeting(process.getInputStream());
      if (!version.equals(String.valueOf(Message.VERSION))) {
        return new Message.Failed(
            "the Spark module is from another release of Forebay: it speaks protocol %s, and this one %d. Build it again with \"./forebay cluster install\""
                .formatted(version, Message.VERSION));
      }
      greeted = true;
    }
    for (Message message : messages) {
      message.send(process.getOutputStream());
    }
    return Message.receive(process.getInputStream());
  }

  private static String greeting(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != '\n') {
        line.append((char) next);
      } else if (line.indexOf(Message.GREETING) == 0) {
        return line.substring(Message.GREETING.length());
      } else {
        line.setLength(0);
      }
    }
    throw new EOFException();
  }

  private String ending(Throwable cause) {
    return hasEnded(2)
        ? "ended with exit code " + process.exitValue()
        : "could not be understood: " + cause;
  }

  private ClusterException failure(String reason) {
    keepLog = true;
    return new ClusterException(reason + " (Spark's log is " + log + ")");
  }

  private boolean hasEnded(int seconds) {
    try {
      return process.waitFor(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public void close() {
    // Asked to end, Spark gives its executors back and deletes its temporary files.
    process.toHandle().destroy();
    hasEnded(STOP_SECONDS);
    process.destroyForcibly();
    pipes.shutdown();
    if (!keepLog) {
      log.toFile().delete();
    }
  }
}
