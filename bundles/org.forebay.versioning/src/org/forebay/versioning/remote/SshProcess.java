package org.forebay.versioning.remote;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * An ssh process as JGit needs it. JGit asks for the exit status, and ends the process, the moment
 * that its output closes, which is too early to learn why it failed.
 */
@NonNullByDefault({})
final class SshProcess extends Process {
  private static final int GRACE_SECONDS = 5;

  private final Process ssh;
  private final CompletableFuture<String> errors = new CompletableFuture<>();

  SshProcess(Process ssh) {
    this.ssh = ssh;
    Thread.ofPlatform().daemon().start(this::listen);
  }

  private void listen() {
    try {
      errors.complete(new String(ssh.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException closed) {
      errors.complete("");
    }
  }

  /** What ssh or the server wrote to standard error. */
  String said() {
    return errors.completeOnTimeout("", GRACE_SECONDS, TimeUnit.SECONDS).join();
  }

  @Override
  public OutputStream getOutputStream() {
    return ssh.getOutputStream();
  }

  @Override
  public InputStream getInputStream() {
    return ssh.getInputStream();
  }

  @Override
  public InputStream getErrorStream() {
    return InputStream.nullInputStream();
  }

  @Override
  public int waitFor() throws InterruptedException {
    return ssh.waitFor();
  }

  @Override
  public int exitValue() {
    destroy();
    return ssh.exitValue();
  }

  @Override
  public void destroy() {
    try {
      ssh.getOutputStream().close();
    } catch (IOException gone) {
      // It has ended by itself.
    }
    ssh.onExit().completeOnTimeout(ssh, GRACE_SECONDS, TimeUnit.SECONDS).join();
    if (ssh.isAlive()) {
      ssh.destroyForcibly().onExit().join();
    }
  }
}
