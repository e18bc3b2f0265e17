package org.forebay.spark;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.spark.SparkConf;
import org.forebay.cluster.wire.Message;

/**
 * What spark-submit starts. It runs the jobs that Forebay sends to its standard input, and ends
 * when that closes, so a Forebay that is killed leaves nothing on the cluster.
 */
public final class Driver {
  private Driver() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (!List.of(arguments).equals(List.of("--serve"))) {
      System.err.println(
          "Forebay submits this jar by itself. Set SPARK_HOME to this Spark, and use:"
              + " forebay run STUDY --cluster MASTER_URL");
      System.exit(2);
    }
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    System.setOut(System.err);
    out.write(("\n" + Message.GREETING + Message.VERSION + "\n").getBytes(StandardCharsets.UTF_8));
    out.flush();
    BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
    Thread listener = Thread.ofPlatform().name("Forebay's messages").start(() -> listen(inbox));
    try {
      serve(new SparkJobs(settings()), inbox, out);
    } catch (Exception | Error e) {
      e.printStackTrace();
      new Message.Failed("Spark failed: " + firstLine(e)).send(out);
    }
    listener.join();
  }

  private static SparkConf settings() {
    return new SparkConf()
        .setAppName("Forebay")
        .setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // A task is a pure function, so it may be tried as often as executors are lost.
        .setIfMissing("spark.task.maxFailures", "16")
        // Cuts are floating-point numbers, which do not compress.
        .setIfMissing("spark.broadcast.compress", "false")
        .setIfMissing("spark.task.maxDirectResultSize", "64m")
        .setIfMissing("spark.driver.maxResultSize", "0")
        .setIfMissing("spark.ui.retainedJobs", "20")
        .setIfMissing("spark.ui.retainedStages", "20");
  }

  private static void listen(BlockingQueue<Message> inbox) {
    try {
      while (true) {
        inbox.add(Message.receive(System.in));
      }
    } catch (IOException closed) {
      System.exit(0);
    } catch (RuntimeException | Error e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static void serve(SparkJobs jobs, BlockingQueue<Message> inbox, OutputStream out)
      throws IOException, InterruptedException, ExecutionException {
    while (true) {
      switch (inbox.take()) {
        case Message.Code code -> jobs.addJar(code.jar());
        case Message.Segment segment -> jobs.addSegment(segment.bytes());
        case Message.Job job -> jobs.run(job.tasks()).send(out);
        case Message other -> throw new IOException("A driver takes no " + other);
      }
    }
  }

  private static String firstLine(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = cause.getMessage();
    return message == null ? cause.toString() : message.lines().findFirst().orElse("");
  }
}
