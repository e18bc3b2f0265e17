package org.forebay.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Holds the end of the process back after Ctrl-C, until the command has saved its work. */
final class Interruption {
  /** A plug-in that never looks at the request must not keep the process for ever. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final CountDownLatch FINISHED = new CountDownLatch(1);
  private static volatile boolean watched;
  private static volatile boolean requested;
  private static volatile int exitCode = BaseCommand.FAILED;

  private Interruption() {}

  /** For the application alone: commands that run inside another program leave signals to it. */
  static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(Interruption::await, "Forebay interruption"));
  }

  static BooleanSupplier watch() {
    watched = true;
    return () -> requested;
  }

  static void finished(int code) {
    exitCode = code;
    FINISHED.countDown();
  }

  private static void await() {
    if (!watched || FINISHED.getCount() == 0) {
      return;
    }
    requested = true;
    try {
      FINISHED.await(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(exitCode);
  }
}
