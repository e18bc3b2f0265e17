package org.forebay.spark;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CountDownLatch;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.internal.config.package$;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import scala.Option;

/**
 * Spark's own master or worker, for the trial cluster. Spark has no setting that turns their web
 * pages off, so this starts them as its scripts would and closes those at once.
 *
 * <p>The arguments are {@code master PORT} or {@code worker MASTER_URL CORES MEMORY_MB}. In the
 * working directory it then writes the master's URL to {@code ready}, or a reason to {@code
 * failure}.
 */
public final class TrialProcess {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int ANY_PORT = 0;

  private final SparkConf settings =
      new SparkConf().set("spark.master.rest.enabled", "false").set("spark.port.maxRetries", "0");
  private final SecurityManager security =
      new SecurityManager(settings, Option.empty(), package$.MODULE$.AUTH_SECRET_FILE());

  private TrialProcess() {}

  public static void main(String[] arguments) throws IOException {
    try {
      TrialProcess process = new TrialProcess();
      RpcEnv network =
          arguments[0].equals("master")
              ? process.master(Integer.parseInt(arguments[1]))
              : process.worker(
                  arguments[1], Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3]));
      network.awaitTermination();
    } catch (Exception e) {
      e.printStackTrace();
      publish(
          "failure",
          e instanceof BindException
              ? "its port is taken. Choose another with --port, or any free one with --port 0"
              : e.toString());
      System.exit(1);
    }
  }

  private RpcEnv master(int port) throws IOException, InterruptedException {
    RpcEnv network = RpcEnv.create(Master.SYSTEM_NAME(), LOOPBACK, port, settings, security, false);
    CountDownLatch started = new CountDownLatch(1);
    network.setupEndpoint(
        Master.ENDPOINT_NAME(),
        new Master(network, network.address(), ANY_PORT, security, settings) {
          @Override
          public void onStart() {
            super.onStart();
            org$apache$spark$deploy$master$Master$$webUi().stop();
            started.countDown();
          }
        });
    started.await();
    publish("ready", network.address().toSparkURL());
    return network;
  }

  private RpcEnv worker(String master, int cores, int memoryMb)
      throws IOException, InterruptedException {
    RpcEnv network =
        RpcEnv.create(Worker.SYSTEM_NAME(), LOOPBACK, ANY_PORT, settings, security, false);
    CountDownLatch registered = new CountDownLatch(1);
    network.setupEndpoint(
        Worker.ENDPOINT_NAME(),
        new Worker(
            network,
            ANY_PORT,
            cores,
            memoryMb,
            new RpcAddress[] {RpcAddress.fromSparkURL(master)},
            Worker.ENDPOINT_NAME(),
            Path.of("executors").toAbsolutePath().toString(),
            settings,
            security,
            Option.empty(),
            null) {
          @Override
          public void onStart() {
            super.onStart();
            org$apache$spark$deploy$worker$Worker$$webUi().stop();
          }

          /** Spark calls this when the master has accepted the worker. */
          @Override
          public void activeMasterWebUiUrl_$eq(String url) {
            super.activeMasterWebUiUrl_$eq(url);
            registered.countDown();
          }
        });
    registered.await();
    publish("ready", master);
    return network;
  }

  private static void publish(String name, String text) throws IOException {
    Path draft = Files.writeString(Path.of(name + ".draft"), text);
    Files.move(draft, Path.of(name), StandardCopyOption.ATOMIC_MOVE);
  }
}
