package org.forebay.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The product on a trial cluster with two executor processes, beside its own threads. Runs that are
 * to be disturbed have no end of their own, so that no kill can come too late.
 */
class ClusterTest {
  private static final Path STUDY =
      Path.of(System.getProperty("forebay.root"), "examples/four-plants/uncertain.study");
  private static final boolean LISTS_SOCKETS = Files.exists(Path.of("/proc/net/tcp"));
  private static final String SAMPLED = "--set stages=12 --seed 7 --option paths=6";
  private static final String ENDLESS =
      SAMPLED + " --gap 0 --iterations 1000000 --time-limit 3600 --checkpoint-every 0";

  @TempDir static Path folder;
  private static Forebay forebay;
  private static String master;
  private static final List<ProcessHandle> NODES = new ArrayList<>();

  @BeforeAll
  static void start() throws Exception {
    forebay = Forebay.in(folder);
    JsonObject state = forebay.run("cluster start --port 0 --cores 1 --memory 512");
    master = state.get("master").getAsString();
    for (JsonElement member : state.getAsJsonArray("processes")) {
      NODES.add(ProcessHandle.of(member.getAsJsonObject().get("pid").getAsLong()).orElseThrow());
    }
    assertEquals(3, NODES.size());
  }

  /** A worker ends a run's executors a moment after the run. */
  @BeforeEach
  void awaitIdleWorkers() throws Exception {
    Forebay.await("idle workers", () -> executors().isEmpty());
  }

  @AfterAll
  static void stop() throws Exception {
    List<ProcessHandle> all = Stream.concat(NODES.stream(), executors().stream()).toList();
    assertEquals(3, forebay.run("cluster stop").getAsJsonArray("stopped").size());
    assertEquals(List.of(), all.stream().filter(Forebay::isAlive).toList());
    assertFalse(forebay.run("cluster status").get("running").getAsBoolean());
  }

  @Test
  void twoExecutorsGiveTheBitsOfThreadsAndGetEachCutOnce() throws Exception {
    // Long enough for wide iterations and a stopping test.
    String options = SAMPLED + " --gap 1e-9 --iterations 17 --scenarios 300";
    JsonObject local = forebay.run("run", STUDY, options, "--out threads");
    JsonObject remote = forebay.run("run", STUDY, options, "--out spark --cluster", master);
    assertSameRun(local, remote);
    assertEquals(2, counter(remote, "cluster_executors"));
    assertEquals(2, counter(remote, "cluster_replicas_built"));
    // Four slopes and four storages, of eight bytes each.
    assertTrue(counter(remote, "cluster_bytes_of_cuts") > 64 * counter(remote, "cuts"));
    assertTrue(
        counter(remote, "cluster_bytes_of_cuts") < counter(remote, "cluster_bytes_of_results"),
        "no more goes out than came back");
  }

  @Test
  void weeksStocksAndDrawnPricesGiveTheBitsOfThreadsUnderDynamicAllocation() throws Exception {
    Path study = Path.of(System.getProperty("forebay.root"), "tests/highs/studies/wider");
    String options =
        "--solver sddp --seed 7 --option paths=4 --option tree-nodes=0 --gap 0 --iterations 4"
            + " --scenarios 150";
    JsonObject local = forebay.run("run", study, options, "--out wider-threads");
    // It starts with no executor, and asks for none until tasks are pending.
    sparkSubmit(
        "elastic spark",
        "-Dspark.dynamicAllocation.enabled=true -Dspark.dynamicAllocation.initialExecutors=0"
            + " -Dspark.dynamicAllocation.schedulerBacklogTimeout=1s");
    JsonObject remote =
        forebay
            .with("SPARK_HOME", folder.resolve("elastic spark"))
            .run("run", study, options, "--out wider-spark --cluster", master);
    assertSameRun(local, remote);
    assertTrue(counter(remote, "cluster_jobs") > 0);
    for (String file : List.of("block-statistics.csv", "block-trajectories.csv")) {
      assertEquals(
          -1,
          Files.mismatch(
              folder.resolve("wider-threads/simulation").resolve(file),
              folder.resolve("wider-spark/simulation").resolve(file)),
          file);
    }
  }

  @Test
  void iterationsInLockstepGiveTheBitsOfThreads() throws Exception {
    Path study = Files.createDirectories(folder.resolve("nine lakes"));
    StringBuilder hydro = new StringBuilder("name,kind,max_storage,initial_storage,max_turbined");
    StringBuilder inflows = new StringBuilder("stage,probability");
    for (int lake = 1; lake <= 9; lake++) {
      hydro.append("\nL%d,energy,%d,%d,%d".formatted(lake, 10 + 3 * lake, lake, 20 - lake));
      inflows.append(",L").append(lake);
    }
    inflows.append("\nall,0.25,1,2,3,4,5,6,7,8,9\nall,0.5,12,9,12,9,6,9,6,3,6");
    inflows.append("\nall,0.25,15,20,9,14,19,8,13,18,7");
    Files.writeString(study.resolve("hydro.csv"), hydro);
    Files.writeString(study.resolve("inflows.csv"), inflows);
    Files.writeString(study.resolve("demand.csv"), "stage,Grid\nall,100");
    Files.writeString(study.resolve("thermal.csv"), "name,max,cost\nGas,20,10\nOil,15,45");
    Files.writeString(study.resolve("deficit.csv"), "area,depth,cost\nGrid,1,200");
    Files.writeString(
        study.resolve("study.csv"),
        "key,value\nstart,2025-01\nstages,6\nstage_hours,1\ncvar_weight,0.4\ncvar_tail,0.5");
    String options =
        "--solver sddp --option paths=100 --option tree-nodes=0 --option tether=on --gap 0"
            + " --iterations 6 --scenarios 20";
    JsonObject local = forebay.run("run", study, options, "--out lakes-threads");
    JsonObject remote = forebay.run("run", study, options, "--out lakes-spark --cluster", master);
    assertSameRun(local, remote);
    // Two jobs for each of four narrow iterations, and seven for each in lockstep.
    assertEquals(2 * 4 + 7 * 2, counter(remote, "cluster_jobs"));
  }

  @Test
  void killedExecutorsCostNoBitAndCancellingKeepsThePolicy() throws Exception {
    Path run = folder.resolve("executors killed");
    JsonObject cancelled;
    try (Forebay.Call call =
        forebay.start("run", STUDY, ENDLESS, "--cluster", master, "--out", run)) {
      call.awaitIterations(run, 3);
      assertEquals(2, executors().size());
      for (ProcessHandle process : executors()) {
        assertListensOnLoopback(process);
      }
      assertListensOnLoopback(driverOf(call));
      // First one is left to go on alone; then a new one must rebuild from all that was sent.
      for (ProcessHandle executor : executors()) {
        assertTrue(executor.destroyForcibly());
        call.awaitIterations(run, 10);
      }
      call.process().destroy();
      cancelled = call.result(1);
    }
    assertEquals("cancelled", cancelled.get("status").getAsString());
    assertTrue(counter(cancelled, "cluster_executors_lost") >= 2);
    assertTrue(counter(cancelled, "cluster_replicas_built") > 1);
    JsonObject local = forebay.run("rerun", run);
    assertFalse(local.getAsJsonObject("counters").has("cluster_jobs"));
    assertEquals(bounds(local), bounds(cancelled));
    assertTrue(local.get("identical").getAsBoolean());
  }

  @Test
  void aLostDriverResumesFromTheCheckpoint() throws Exception {
    Path run = folder.resolve("driver killed");
    try (Forebay.Call call =
        forebay.start("run", STUDY, ENDLESS, "--scenarios 20 --cluster", master, "--out", run)) {
      call.awaitIterations(run, 3);
      assertTrue(driverOf(call).destroyForcibly());
      String message = call.errors(1);
      assertTrue(message.contains("Spark driver") && message.contains("forebay resume"), message);
    }
    try (Forebay.Call call = forebay.start("resume", run, "--checkpoint-every 0")) {
      call.awaitIterations(run, 3);
      ProcessHandle driver = driverOf(call);
      call.process().destroyForcibly().waitFor();
      Forebay.await("the driver to follow Forebay", () -> !Forebay.isAlive(driver));
    }
    String limit = "--iterations " + (Forebay.iterations(run) + 3);
    assertSameRun(
        forebay.run("run", STUDY, SAMPLED, "--gap 0 --scenarios 20 --out unbroken", limit),
        forebay.run("resume", run, "--cluster none", limit));
  }

  /** The script of a Spark of the user's, with settings such as its spark-defaults.conf has. */
  private static Path sparkSubmit(String home, String settings) throws IOException {
    Path script = Files.createDirectories(folder.resolve(home + "/bin")).resolve("spark-submit");
    Files.writeString(
        script,
        """
        #!/bin/sh
        echo "a banner"
        touch "$0.called"
        exec "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 "@$FOREBAY_SPARK/conf/jvm.options" %s \\
          -cp "$FOREBAY_SPARK/conf:$FOREBAY_SPARK/jars/*" org.apache.spark.deploy.SparkSubmit "$@"
        """
            .formatted(settings));
    assertTrue(script.toFile().setExecutable(true));
    return script;
  }

  @Test
  void aStoredPolicyIsSimulatedThroughTheUsersSparkSubmit() throws Exception {
    Path script = sparkSubmit("own spark", "");
    forebay.run("run", STUDY, SAMPLED, "--iterations 5 --scenarios 0 --out stored");
    forebay.run("simulate stored --scenarios 700 --out here");
    forebay
        .with("SPARK_HOME", folder.resolve("own spark"))
        .run("simulate stored --scenarios 700 --out there --cluster local[3]");
    assertTrue(Files.exists(script.resolveSibling("spark-submit.called")));
    assertSameFiles(folder.resolve("here"), folder.resolve("there"), "statistics.csv");
    assertSameFiles(folder.resolve("here"), folder.resolve("there"), "trajectories.csv");
  }

  @Test
  void whatIsMissingIsNamedBeforeARunFolderIsMade() throws Exception {
    Object[] run = {"run", STUDY, "--out refused --cluster", master};
    assertSays("cluster install", forebay.with("FOREBAY_SPARK", folder).refusal(run));
    assertSays("SPARK_HOME names no Spark", forebay.with("SPARK_HOME", folder).refusal(run));
    assertSays("Maven could not", forebay.with("FOREBAY_SPARK_BUILDER", "false").refusal(run));
    try (Socket deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      run[3] = "spark://127.0.0.1:" + deaf.getLocalPort();
      assertSays(run[3] + " does not answer", forebay.refusal(run));
    }
    assertFalse(Files.exists(folder.resolve("refused")));
    assertSays("already runs at " + master, forebay.refusal("cluster start --port 0"));
  }

  @Test
  void theTrialClusterListensOnLoopbackAlone() throws Exception {
    assumeTrue(LISTS_SOCKETS, "only Linux lists its sockets so");
    for (ProcessHandle node : NODES) {
      assertListensOnLoopback(node);
    }
  }

  private static void assertListensOnLoopback(ProcessHandle process) throws IOException {
    if (!LISTS_SOCKETS) {
      return;
    }
    Set<String> open = new HashSet<>();
    try (Stream<Path> links = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
      for (Path link : links.toList()) {
        try {
          open.add(Files.readSymbolicLink(link).toString());
        } catch (IOException closedMeanwhile) {
          // A listening socket stays open.
        }
      }
    }
    List<String> addresses = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] fields = line.strip().split("\\s+");
        if (fields[3].equals("0A") && open.contains("socket:[" + fields[9] + "]")) {
          addresses.add(fields[1]);
        }
      }
    }
    assertFalse(addresses.isEmpty());
    // 127.0.0.1 in the kernel's byte order, alone or mapped into IPv6.
    addresses.forEach(each -> assertTrue(each.matches("(0{16}FFFF0000)?0100007F:.*"), each));
  }

  private static List<ProcessHandle> executors() {
    return NODES.stream()
        .flatMap(ProcessHandle::children)
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .toList();
  }

  private static ProcessHandle driverOf(Forebay.Call call) {
    return call.process().children().findFirst().orElseThrow();
  }

  private static long counter(JsonObject run, String name) {
    return run.getAsJsonObject("counters").get(name).getAsLong();
  }

  /** JSON keeps every digit, so equal texts are equal bits. */
  private static List<String> bounds(JsonObject run) {
    return run.getAsJsonArray("history").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(row -> row.get("lower_bound") + " " + row.get("upper_bound"))
        .toList();
  }

  private static void assertSameRun(JsonObject expected, JsonObject actual) throws IOException {
    assertEquals(bounds(expected), bounds(actual));
    for (String field : List.of("status", "upper_bound", "lp_solves", "simulation")) {
      assertEquals(expected.get(field).toString(), actual.get(field).toString(), field);
    }
    for (String file : List.of("policy.bin", "simulation/statistics.csv")) {
      assertSameFiles(
          Path.of(expected.get("run").getAsString()),
          Path.of(actual.get("run").getAsString()),
          file);
    }
  }

  private static void assertSameFiles(Path expected, Path actual, String name) throws IOException {
    assertEquals(-1, Files.mismatch(expected.resolve(name), actual.resolve(name)), name);
  }

  private static void assertSays(String words, String message) {
    assertTrue(message.contains(words), message);
  }
}
